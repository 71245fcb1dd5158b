package org.productgraph.io.internal.table;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.options.ReadOptions;

/**
 * Finds where a table that holds a square matrix has its labels. Text is always a label. Numbers
 * are labels if the table is square only without them, or if they meet in a corner that is none.
 */
final class MatrixShape {
  private final FirstRows first;
  private final boolean mayHaveHeader;
  private boolean collecting = true;
  private int rows;
  private int width;
  private int margin = Integer.MAX_VALUE;

  /** How many rows lie above the matrix and its header. */
  int titles;

  boolean hasHeader;

  /** The position of the rows' labels, or -1. */
  int labelColumn = -1;

  MatrixShape(ReadOptions options) {
    first = new FirstRows(options.values("missing"));
    mayHaveHeader = options.values("no-header").isEmpty();
  }

  void add(Row row) {
    collecting = collecting && !first.add(row);
    rows++;
    width = Math.max(width, row.width());
    margin =
        Math.min(margin, (int) IntStream.range(0, row.width()).takeWhile(row::isEmpty).count());
    // A long table of readings is not read to its end.
    Require.that(
        rows <= width + FirstRows.MOST_ROWS,
        "The matrix is not square: it has %s and at least %,d rows.",
        Text.count(width, "column"),
        rows);
  }

  /** Returns how many empty columns lie to the left of the labels, as they may in a worksheet. */
  int margin() {
    int empty = margin;
    return first.rows.stream().anyMatch(row -> first.isText(row, empty)) ? empty : 0;
  }

  /** Returns the number of rows, with the titles and the header. */
  int rows() {
    return rows;
  }

  /** Returns the number of columns that hold entries. */
  int columns() {
    return labelColumn < 0 ? width : width - 1;
  }

  /** Decides on the layout, once all rows have been added. */
  void settle(Consumer<String> notes) {
    Require.that(rows > 1, "The table has %s, so it is no matrix.", Text.count(rows, "row"));
    while (titles + 2 < first.rows.size() && rows - titles >= width && isTitle(top())) {
      titles++;
    }
    int height = rows - titles;
    List<Row> below = first.below(titles);
    boolean textAbove = IntStream.range(1, top().width()).anyMatch(k -> first.isText(top(), k));
    boolean numbersAbove = IntStream.range(1, top().width()).allMatch(k -> isWhole(top(), k));
    boolean numbersLeft = below.stream().allMatch(row -> isWhole(row, 0));
    if (hasTextLeft(below)) {
      labelColumn = 0;
      hasHeader = mayHaveHeader && (textAbove || (height == width && numbersAbove));
      // The last columns may be empty throughout.
      if (!hasHeader && top().count() == height + 1) {
        width = Math.max(width, height + 1);
      }
    } else if (mayHaveHeader && textAbove) {
      hasHeader = true;
      labelColumn = height == width && (numbersLeft || top().isEmpty(0)) ? 0 : -1;
      // pandas writes its index last in a Parquet file.
      if (below.stream().allMatch(row -> first.isText(row, width - 1))) {
        labelColumn = width - 1;
      }
    } else if (mayHaveHeader && height == width && hasCorner()) {
      hasHeader = true;
      labelColumn = 0;
      if (top().isEmpty(0) && below.get(0).isEmpty(1)) {
        notes.accept(
            "The first row and column were taken for labels. If they are entries beside an empty"
                + " diagonal, give `withNoHeader`.");
      }
    } else if (height == width - 1 && numbersLeft) {
      labelColumn = 0;
    } else {
      hasHeader = mayHaveHeader && height == width + 1 && numbersAbove;
    }
  }

  /** Text among fractions is a slip in a column of entries. */
  private boolean hasTextLeft(List<Row> below) {
    return below.stream().anyMatch(row -> first.isText(row, 0))
        && below.stream().noneMatch(row -> Math.abs(first.number(row, 0) % 1) > 0);
  }

  private Row top() {
    return first.rows.get(titles);
  }

  /** A title has no numbers, and is narrower than a header or has a single cell. */
  private boolean isTitle(Row row) {
    return first.isText(row, 0)
        && row.width() < Math.max(2, width - 1)
        && IntStream.range(0, row.width()).allMatch(k -> Double.isNaN(first.number(row, k)));
  }

  /** Returns whether the first cell is empty or a name, or is left out as R leaves it out. */
  private boolean hasCorner() {
    boolean leftOut =
        width > 2 && top().count() == width - 1 && first.rows.get(titles + 1).count() == width;
    return leftOut || top().isEmpty(0) || first.isText(top(), 0);
  }

  /**
   * Labels on one side only must be whole, or a matrix that has lost a row would seem to have them.
   */
  private boolean isWhole(Row row, int cell) {
    return first.number(row, cell) % 1 == 0;
  }
}
