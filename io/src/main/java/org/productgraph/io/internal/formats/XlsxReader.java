package org.productgraph.io.internal.formats;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.productgraph.format.TableReader;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.Failures;
import org.productgraph.io.internal.InputFile;
import org.productgraph.io.internal.Labels;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.Parameter;
import org.productgraph.run.InvalidInputException;

/**
 * Excel workbooks. A cell formatted as a date is passed on as ISO text, and a formula as its
 * result.
 */
public final class XlsxReader implements TableReader {
  /** The built-in formats that are dates, and those that are times of day (ECMA-376, 18.8.30). */
  private static final Pattern DATE_IDS = Pattern.compile("1[4-7]|22|2[7-9]|3[0-16]|5[0-8]");

  private static final Pattern TIME_IDS = Pattern.compile("1[89]|2[01]|3[2-5]|4[57]");
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].|general");

  private enum Kind {
    NUMBER,
    PADDED,
    DATE,
    TIME
  }

  @Override
  public String name() {
    return "xlsx";
  }

  @Override
  public String description() {
    return "an Excel workbook";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.optional("sheet", "the worksheet's name or number, if several have data"));
  }

  @Override
  public boolean recognises(String name, byte[] head) {
    return InputFile.startsWith(head, "PK\3\4");
  }

  @Override
  public void read(Path file, Arguments arguments, Sink sink) throws IOException {
    Failures.parsing(
        ".xlsx",
        () -> {
          try (ReadableWorkbook book =
                  new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
              Stream<Row> rows = choose(book, arguments).openStream()) {
            Map<Integer, Kind> kinds = new HashMap<>();
            int width = 0;
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
              Row row = each.next();
              // A workbook leaves out empty cells, which must not look like a row that was cut
              // short.
              width = Math.max(width, row.getCellCount());
              for (int column = 0; column < width; column++) {
                pass(column < row.getCellCount() ? row.getCell(column) : null, kinds, sink);
              }
              sink.endRow(row.getRowNum());
            }
          }
          return file;
        });
  }

  private static Sheet choose(ReadableWorkbook book, Arguments arguments) throws IOException {
    List<Sheet> sheets = book.getSheets().toList();
    if (arguments.has("sheet")) {
      String wanted = arguments.text("sheet");
      return Stream.concat(
              sheets.stream()
                  .filter(sheet -> Labels.loose(sheet.getName()).equals(Labels.loose(wanted))),
              sheets.stream()
                  .filter(sheet -> wanted.equals(Integer.toString(sheet.getIndex() + 1))))
          .findFirst()
          .orElseThrow(
              () ->
                  new InvalidInputException(
                      "There is no sheet '"
                          + wanted
                          + "'. Give `withReaderArgument(\"sheet\", ...)` one of "
                          + names(sheets)
                          + "."));
    }
    List<Sheet> used = new ArrayList<>();
    for (Sheet sheet : sheets) {
      try (Stream<Row> rows = sheet.openStream()) {
        if (sheet.getVisibility() == SheetVisibility.VISIBLE
            && rows.filter(row -> row.getFirstNonEmptyCell().isPresent()).limit(2).count() == 2) {
          used.add(sheet);
        }
      }
    }
    Require.that(
        used.size() <= 1,
        "Several sheets have data. Choose one with `withReaderArgument(\"sheet\", ...)`: %s.",
        names(used));
    return (used.isEmpty() ? sheets : used).get(0);
  }

  private static String names(List<Sheet> sheets) {
    return Text.quoted(sheets.stream().map(Sheet::getName).toList(), 20);
  }

  private static void pass(@Nullable Cell cell, Map<Integer, Kind> kinds, Sink sink) {
    if (cell == null || !(cell.getValue() instanceof BigDecimal number)) {
      if (cell != null && cell.getType() == CellType.FORMULA && cell.getRawValue() == null) {
        throw new InvalidInputException(
            "The formula in cell "
                + cell.getAddress()
                + " has no stored result. Open the workbook in a spreadsheet and save it again.");
      }
      sink.text(
          cell == null
              ? ""
              : cell.getValue() == null
                  ? Objects.requireNonNullElse(cell.getRawValue(), "")
                  : cell.getValue().toString());
      return;
    }
    switch (cell.getDataFormatId() == null
        ? Kind.NUMBER
        : kinds.computeIfAbsent(
            cell.getDataFormatId(), id -> kind(id, cell.getDataFormatString()))) {
      case NUMBER -> sink.number(number.doubleValue());
      case PADDED -> {
        String digits = Labels.of(number.doubleValue());
        sink.text(
            digits.matches("\\d+")
                ? "0".repeat(Math.max(0, cell.getDataFormatString().length() - digits.length()))
                    + digits
                : digits);
      }
      case DATE, TIME ->
          sink.text(
              date(
                  cell,
                  number.doubleValue() < 1 && kinds.get(cell.getDataFormatId()) == Kind.TIME));
    }
  }

  private static Kind kind(int id, @Nullable String format) {
    String codes =
        format == null ? "" : LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    if (TIME_IDS.matcher(Integer.toString(id)).matches() || codes.matches("[^yd]*[hs][^yd]*")) {
      return Kind.TIME;
    }
    if (DATE_IDS.matcher(Integer.toString(id)).matches() || codes.matches(".*[ymd].*")) {
      return Kind.DATE;
    }
    return format != null && format.matches("00+") ? Kind.PADDED : Kind.NUMBER;
  }

  /**
   * A time is a fraction of a day, so 13:00 can be stored as a hair less; it is rounded to the
   * second.
   */
  private static String date(Cell cell, boolean timeOnly) {
    LocalDateTime time = cell.asDate().plusNanos(500_000_000).withNano(0);
    return timeOnly
        ? time.toLocalTime().toString()
        : time.toLocalTime().equals(LocalTime.MIDNIGHT)
            ? time.toLocalDate().toString()
            : time.toString();
  }
}
