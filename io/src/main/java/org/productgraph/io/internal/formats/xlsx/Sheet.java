package org.productgraph.io.internal.formats.xlsx;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.productgraph.format.TableReader;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.Labels;
import org.productgraph.io.internal.SheetSink;
import org.productgraph.run.InvalidInputException;

/** Passes the cells of a worksheet to a sink, with dates and times as text. */
final class Sheet {
  /** A clock time stays one for a year of days; beyond that, its format merely hides a date. */
  private static final int MOST_CLOCK_DAYS = 366;

  private static final String RESAVE =
      "Open the workbook in a spreadsheet, recalculate it and save it again.";

  private final Workbook book;
  private final String part;
  private final TableReader.Sink sink;
  private @Nullable Survey survey;
  private boolean doubtedZero;
  private int width;

  Sheet(Workbook book, String part, TableReader.Sink sink) {
    this.book = book;
    this.part = part;
    this.sink = sink;
  }

  void pass(MergedCells merged) throws IOException {
    try (SheetRows rows = book.rows(part)) {
      SheetRow row = rows.next();
      while (row != null) {
        SheetRow below = rows.next();
        merged.fill(row, below);
        // A workbook leaves out empty cells, which must not look like a row that was cut short.
        width = Math.max(width, row.width());
        for (int column = 0; column < width; column++) {
          passCell(row, column);
        }
        sink.endRow(row.number());
        row = below;
      }
    }
  }

  private void passCell(SheetRow row, int column) throws IOException {
    Cell cell = row.get(column);
    // XlsxWriter stores 0 for each formula whose result it was not told.
    boolean doubtful = cell.formula() && cell.number() == 0 && book.asksToBeComputed();
    if (cell.lacksResult() || (doubtful && !survey().hasResults())) {
      passUnknown(
          Text.format(
              "The formula in cell %s has no stored result. %s", row.address(column), RESAVE));
      return;
    }
    if (doubtful && !doubtedZero) {
      doubtedZero = true;
      sink.note(
          Text.format(
              "The formula in cell %s was read as its stored result, 0, but the program that wrote"
                  + " it may not have computed it. %s",
              row.address(column), RESAVE));
    }
    if (!cell.isNumber()) {
      sink.text(cell.text());
    } else if (cell.isTime()) {
      passTime(cell);
    } else if (cell.format().kind() == CellFormat.Kind.PADDED) {
      sink.text(padded(Labels.of(cell.number()), cell.format().digits()));
    } else {
      sink.number(cell.number());
    }
  }

  private void passUnknown(String problem) {
    if (!(sink instanceof SheetSink sheetSink)) {
      throw new InvalidInputException(problem);
    }
    sheetSink.unknown(problem);
  }

  private static String padded(String number, int digits) {
    boolean natural = number.chars().allMatch(Character::isDigit);
    return natural ? "0".repeat(Math.max(0, digits - number.length())) + number : number;
  }

  private void passTime(Cell cell) throws IOException {
    CellFormat format = cell.format();
    long millis = millis(cell);
    boolean isDate =
        format.kind() == CellFormat.Kind.DATE
            || (format.kind() == CellFormat.Kind.CLOCK && cell.number() > MOST_CLOCK_DAYS);
    String text = isDate ? book.dates().date(millis) : DateSystem.hours(millis, format.digits());
    if (format.kind() == CellFormat.Kind.DURATION && sink instanceof SheetSink sheetSink) {
      sheetSink.shown(text, cell.number());
    } else {
      sink.text(text);
    }
  }

  /**
   * A time is a fraction of a day, so 13:00 can be stored as a hair less. It is rounded to the
   * second, unless its format shows more or the rows need more to differ.
   */
  private long millis(Cell cell) throws IOException {
    long rounded = cell.wholeSecondMillis();
    if (rounded == cell.millis() || cell.format().subsecond() || survey().needsSubseconds()) {
      return cell.millis();
    }
    return rounded;
  }

  private Survey survey() throws IOException {
    if (survey == null) {
      try (SheetRows rows = book.rows(part)) {
        survey = Survey.of(rows);
      }
    }
    return survey;
  }
}
