package org.productgraph.io.internal.table;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.productgraph.internal.Text;

/** The rows of units, and of other words, that loggers and pandas put between header and data. */
final class UnitRows {
  /**
   * A logger writes the units and the way of averaging, and pandas a ticker and an index's name.
   */
  private static final int MOST = 3;

  private final FirstRows first;

  /** The columns that may hold readings. */
  private final int[] columns;

  /** The columns in which a row of data has labels. */
  private final int[] keys;

  UnitRows(FirstRows first, Header header, TableRequest request) {
    this.first = first;
    columns =
        first
            .numericColumns()
            .filter(k -> k < header.own())
            .filter(k -> request.ignored().stream().noneMatch(name -> header.calls(k, name)))
            .toArray();
    keys =
        IntStream.range(0, header.own())
            .filter(
                k ->
                    request.keys().isEmpty()
                        ? first.numericColumns().noneMatch(numeric -> numeric == k)
                        : request.keyColumns().stream().anyMatch(name -> header.calls(k, name)))
            .toArray();
  }

  /** Returns how many such rows start at a position. */
  int countFrom(int position, Consumer<String> notes) {
    int end = position;
    while (end < Math.min(position + MOST, first.rows.size()) && isWords(end, end == position)) {
      end++;
    }
    if (end == position || !first.isData(end)) {
      return 0;
    }
    for (Row row : first.rows.subList(position, end)) {
      notes.accept(
          Text.format(
              "Line %d has no numbers and was passed over, as a row of units or names: %s.",
              row.line(), Text.quoted(row.texts(), 4)));
    }
    return end - position;
  }

  /**
   * One odd cell is more likely a slip in the data, unless the row has no label either. A row
   * without any label needs no odd cell, since a unit may be a dash.
   */
  private boolean isWords(int position, boolean leading) {
    Row row = first.rows.get(position);
    if (IntStream.range(0, row.count()).anyMatch(k -> !Double.isNaN(first.number(row, k)))
        || (row.length(0) > 0 && first.recurs(position, 0))) {
      return false;
    }
    if (keys.length > 0 && Arrays.stream(keys).allMatch(row::isEmpty)) {
      return true;
    }
    long words = Arrays.stream(columns).filter(k -> first.isText(row, k)).count();
    return DateText.parse(row.text(0)).isEmpty()
        && words >= (!leading ? 0 : row.length(0) == 0 ? 1 : 2);
  }
}
