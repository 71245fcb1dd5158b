package org.productgraph.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The start of a table. Its second half is taken to be data, and shows what data looks like. */
final class FirstRows {
  /** Titles and notes above a header may take this many rows. */
  static final int MOST_ROWS = 240;

  /** Very wide tables stop sooner, at about 20 MB. */
  private static final int MOST_CELLS = 1 << 19;

  private static final int FEWEST_ROWS = 12;

  /** Further columns add nothing to what these show. */
  private static final int COLUMNS_SEEN = 200;

  final List<Row> rows = new ArrayList<>();
  private final NumberText parser;
  private long cells;
  private int @Nullable [] numericColumns;

  FirstRows(List<String> missing) {
    parser = new NumberText(missing);
  }

  /** Keeps a row, and returns whether there are enough now. */
  boolean add(Row row) {
    rows.add(row.copy());
    cells += row.count();
    return rows.size() >= MOST_ROWS || (cells >= MOST_CELLS && rows.size() >= FEWEST_ROWS);
  }

  private List<Row> secondHalf() {
    return rows.subList(rows.size() / 2, rows.size());
  }

  /** Returns the rows after the one at a position. */
  List<Row> below(int row) {
    return rows.subList(row + 1, rows.size());
  }

  /** Returns the width of the typical row of data, which a stray cell does not change. */
  int width() {
    int[] widths = secondHalf().stream().mapToInt(Row::width).sorted().toArray();
    return widths.length == 0 ? 0 : widths[widths.length / 2];
  }

  /** Returns a cell's number, or NaN for text or a gap. */
  double number(Row row, int cell) {
    row.read(cell, parser);
    return parser.value();
  }

  /** Returns whether a cell is neither a number, with or without a flag, nor a gap. */
  boolean isText(Row row, int cell) {
    return row.read(cell, parser) == NumberText.Form.TEXT
        && !row.isUnknown(cell)
        && FlaggedValue.parse(row.text(cell)).isEmpty();
  }

  /** Returns the columns in which the data has more numbers than text. */
  IntStream numericColumns() {
    if (numericColumns == null) {
      numericColumns =
          IntStream.range(
                  0,
                  Math.min(
                      COLUMNS_SEEN, secondHalf().stream().mapToInt(Row::width).max().orElse(0)))
              .filter(this::isNumeric)
              .toArray();
    }
    return Arrays.stream(numericColumns);
  }

  private boolean isNumeric(int column) {
    int lead = 0;
    // The last few rows are as telling as all, and every table pays for this.
    for (Row row :
        rows.subList(Math.max(rows.size() / 2, rows.size() - FEWEST_ROWS), rows.size())) {
      lead += !Double.isNaN(number(row, column)) ? 1 : isText(row, column) ? -1 : 0;
    }
    return lead > 0;
  }

  /** Returns whether the row at a position has numbers, and no text, where the data has numbers. */
  boolean isData(int row) {
    return row < rows.size() && hasNumbers(rows.get(row)) && !hasTextForNumbers(rows.get(row));
  }

  boolean hasTextForNumbers(Row row) {
    return numericColumns().anyMatch(k -> isText(row, k));
  }

  boolean hasNumbers(Row row) {
    return numericColumns().anyMatch(k -> !Double.isNaN(number(row, k)));
  }

  /** Returns whether the cell of a row recurs below it, apart from its digits. */
  boolean recurs(int row, int cell) {
    String form = withoutDigits(rows.get(row).text(cell));
    return below(row).stream().anyMatch(other -> withoutDigits(other.text(cell)).equals(form));
  }

  private static String withoutDigits(String label) {
    return label.replaceAll("\\d+", "0");
  }
}
