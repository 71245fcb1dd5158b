package org.productgraph.io.internal.formats.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.productgraph.internal.Text;

/**
 * Fills merged ranges, of which a sheet stores only the first cell. Labels are repeated, and
 * readings are not:
 *
 * <ul>
 *   <li>Across, a cell is repeated in a stacked header: it has company in its row, which a title
 *       has not, and the columns that it covers begin in the row below.
 *   <li>Down, a text or date is repeated. A number is repeated if it stands like a level of an
 *       index: all to its left is as in the row above, and more follows on its right.
 * </ul>
 */
final class MergedCells {
  private static final String TAG = "mergeCell";

  /** A text that the table may read as a number, with any marks and flags. */
  private static final Pattern READING =
      Pattern.compile(
          "true|false|[-+\\u2212]?[.,]?\\d[\\d.,'\\h]*([eE][-+]?\\d+)?(\\h\\p{L}{1,3})?");

  private record Range(String name, Address first, Address last) {}

  /** A cell on its way down a column of its range. */
  private record Carried(Range range, Cell cell) {}

  private final Map<Integer, List<Range>> byFirstRow = new HashMap<>();
  private final Consumer<String> notes;
  private final NavigableMap<Integer, Carried> carried = new TreeMap<>();

  /** The columns in which an earlier row has a cell of its own. */
  private final BitSet begun = new BitSet();

  private SheetRow above = new SheetRow(0);
  private boolean notedOnce;
  private boolean notedRepeat;

  private MergedCells(Consumer<String> notes) {
    this.notes = notes;
  }

  /** Reads the ranges of a sheet. They follow its rows, so they need a pass of their own. */
  static MergedCells of(Archive archive, String part, Consumer<String> notes) throws IOException {
    MergedCells merged = new MergedCells(notes);
    if (!mayHaveRanges(archive, part)) {
      return merged;
    }
    try (XmlPart xml = archive.xml(part)) {
      if (xml.nextChild(1, "mergeCells")) {
        while (xml.nextChild(2, TAG)) {
          String name = xml.attribute("ref");
          // The range, its corners and its place in the map weigh about as much as 100 characters.
          xml.keep(100 + name.length());
          merged.add(name);
        }
      }
    }
    return merged;
  }

  /**
   * Searches the bytes, which is several times faster than parsing them, and so also has their
   * checksum compared before any row is used. Zero bytes mean UTF-16, which needs the parser.
   */
  private static boolean mayHaveRanges(Archive archive, String part) throws IOException {
    boolean found = false;
    String tail = "";
    byte[] block = new byte[1 << 16];
    try (InputStream in = archive.bytes(part)) {
      for (int count = in.read(block); count >= 0; count = in.read(block)) {
        String text = tail + new String(block, 0, count, StandardCharsets.ISO_8859_1);
        found = found || text.contains(TAG) || text.indexOf(0) >= 0;
        tail = text.substring(Math.max(0, text.length() - TAG.length()));
      }
    }
    return found;
  }

  private void add(String name) throws IOException {
    String[] corners = name.replace("$", "").split(":", -1);
    // Whole rows or columns, such as 1:1, are merged only for the looks of a title or a margin.
    if (corners.length == 2 && isCell(corners[0]) && isCell(corners[1])) {
      Range range = new Range(name, Address.of(corners[0]), Address.of(corners[1]));
      byFirstRow.computeIfAbsent(range.first().row(), row -> new ArrayList<>()).add(range);
    }
  }

  private static boolean isCell(String name) {
    return !name.isEmpty()
        && Character.isLetter(name.charAt(0))
        && Character.isDigit(name.charAt(name.length() - 1));
  }

  /** Fills in a row. Rows come in order, each with the next that is not empty. */
  void fill(SheetRow row, @Nullable SheetRow below) {
    if (byFirstRow.isEmpty()) {
      return;
    }
    BitSet own = new BitSet();
    for (int column = 0; column < row.width(); column++) {
      own.set(column, row.has(column));
    }
    fillDown(row);
    for (Range range : byFirstRow.getOrDefault(row.number(), List.of())) {
      if (own.get(range.first().column())) {
        start(range, row, below);
      }
    }
    begun.or(own);
    above = row;
  }

  private void fillDown(SheetRow row) {
    carried.values().removeIf(each -> each.range().last().row() < row.number());
    carried.forEach(
        (column, each) -> {
          if (row.has(column)) {
            return;
          }
          if (!mayBeReading(each.cell()) || isIndexLevel(row, column)) {
            repeat(each, row, column);
          } else {
            noteReadOnce(each.range());
          }
        });
  }

  private boolean isIndexLevel(SheetRow row, int column) {
    return column + 1 < row.width()
        && IntStream.range(0, column).allMatch(left -> row.get(left).equals(above.get(left)));
  }

  private void start(Range range, SheetRow row, @Nullable SheetRow below) {
    int first = range.first().column();
    int last = range.last().column();
    Carried content = new Carried(range, row.get(first));
    carried.put(first, content);
    int firstBegun = begun.nextSetBit(first + 1);
    if (firstBegun >= 0 && firstBegun <= last) {
      if (mayBeReading(content.cell())) {
        noteReadOnce(range);
      }
    } else if (below != null && headsColumns(first, last, row, below)) {
      for (int column = first + 1; column <= last; column++) {
        if (!row.has(column)) {
          repeat(content, row, column);
          carried.put(column, content);
        }
      }
    }
  }

  private static boolean headsColumns(int first, int last, SheetRow row, SheetRow below) {
    return IntStream.rangeClosed(first + 1, last).anyMatch(below::has)
        && IntStream.range(0, row.width()).anyMatch(column -> column != first && row.has(column));
  }

  private static boolean mayBeReading(Cell cell) {
    if (!cell.isNumber()) {
      return READING.matcher(cell.text().strip()).matches();
    }
    return !cell.isTime() || cell.format().kind() == CellFormat.Kind.DURATION;
  }

  /** A label is seldom a fraction, so one that is repeated may be a reading after all. */
  private void repeat(Carried content, SheetRow row, int column) {
    Cell cell = content.cell();
    row.set(column, cell);
    if (!notedRepeat && cell.isNumber() && !cell.isTime() && cell.number() % 1 != 0) {
      notedRepeat = true;
      notes.accept(
          Text.format(
              "The number in the merged cells %s was repeated in each, as a label is. If it is one"
                  + " reading, unmerge them.",
              content.range().name()));
    }
  }

  private void noteReadOnce(Range range) {
    if (!notedOnce) {
      notedOnce = true;
      notes.accept(
          Text.format(
              "The number in the merged cells %s was read for the first of them only, and the"
                  + " others are gaps. If it holds for all, unmerge them and fill each in.",
              range.name()));
    }
  }
}
