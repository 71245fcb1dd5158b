package org.productgraph.io.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.options.ReadOptions;

/** The columns of a table that a request needs, collected row by row. */
final class TableColumns {
  final Header header;
  final LineColumn lines = new LineColumn();

  /** The columns that keys come from, by position. */
  final Map<Integer, LabelColumn> labels = new TreeMap<>();

  final boolean wide;
  private final TableRequest request;
  private final Set<Integer> ignored;
  private final int[] labelPositions;
  private final LabelColumn[] labelColumns;

  /** The positions that may hold values, and their cells. In a wide table they share one store. */
  private int[] valuePositions;

  private NumberColumn[] valueColumns;

  TableColumns(Header header, TableRequest request, ReadOptions options) {
    this.header = header;
    this.request = request;
    wide = request.isWide();
    for (Key key : request.keys()) {
      if (!request.isAcross(key)) {
        labels.computeIfAbsent(
            header.indexOf(key.column()),
            position -> new LabelColumn(header.names().get(position)));
      }
    }
    labelPositions = labels.keySet().stream().mapToInt(Integer::intValue).toArray();
    labelColumns = labels.values().toArray(new LabelColumn[0]);
    ignored =
        request.ignored().stream()
            .flatMap(name -> header.indicesOf(name).stream())
            .collect(Collectors.toSet());
    valuePositions =
        request.value().isPresent()
            ? new int[] {header.indexOf(request.value().get())}
            : IntStream.range(0, header.own())
                .filter(k -> !labels.containsKey(k) && !ignored.contains(k) && !header.isUnnamed(k))
                .toArray();
    Require.that(
        valuePositions.length > 0,
        "No column is left for the values. The columns are %s.",
        Text.quoted(header.names(), 20));
    NumberColumn shared = new NumberColumn(options);
    valueColumns =
        Arrays.stream(valuePositions)
            .mapToObj(k -> wide ? shared : new NumberColumn(options))
            .toArray(NumberColumn[]::new);
  }

  void add(Row row) {
    for (int k = 0; k < labelColumns.length; k++) {
      labelColumns[k].add(row, labelPositions[k]);
    }
    for (int k = 0; k < valueColumns.length; k++) {
      valueColumns[k].add(row, valuePositions[k], header.names().get(valuePositions[k]));
    }
    lines.add(row);
  }

  /** Picks the column of values if that is still open, and checks its numbers. */
  void settle(ReadOptions options, int delimiter, Consumer<String> notes) {
    Require.that(rows() > 0, "There are no rows below the header on line %d.", header.line());
    if (!wide && valueColumns.length > 1) {
      int[] numeric = numericColumns();
      List<String> names = valueNames();
      Require.that(
          numeric.length > 0,
          "None of the remaining columns, %s, holds numbers. Name the right one with `withValue`.",
          Text.quoted(names));
      Require.that(
          numeric.length == 1,
          "Several columns could hold the values: %s. Choose one with `withValue` or, if each is a"
              + " node, give `withAcross`.",
          Text.quoted(Arrays.stream(numeric).mapToObj(names::get).toList()));
      List<String> rivals =
          IntStream.range(0, valueColumns.length)
              .filter(k -> k != numeric[0] && valueColumns[k].hasNumbers())
              .mapToObj(names::get)
              .toList();
      if (!rivals.isEmpty()) {
        notes.accept(
            Text.format(
                "The values were taken from %s, but there are numbers among the text of %s too."
                    + " Name the right column with `withValue`.",
                Text.quoted(names.get(numeric[0])), Text.quoted(rivals)));
      }
      valuePositions = new int[] {valuePositions[numeric[0]]};
      valueColumns = new NumberColumn[] {valueColumns[numeric[0]]};
    }
    if (wide) {
      for (int k = 0; k < header.own(); k++) {
        if (header.isUnnamed(k) && !labels.containsKey(k) && !ignored.contains(k)) {
          notes.accept("Column " + (k + 1) + " has no header and was left out.");
        }
      }
      WideColumns columns = new WideColumns(header, valuePositions, request);
      columns.check(valueColumns[0], rows(), notes);
    }
    valueColumns[0].settle(options, delimiter);
    valueColumns[0].droppedFlags().ifPresent(notes);
  }

  /** Durations count only where there are no other numbers. */
  private int[] numericColumns() {
    int[] numeric =
        IntStream.range(0, valueColumns.length)
            .filter(k -> valueColumns[k].isMostlyNumbers())
            .toArray();
    int[] plain = Arrays.stream(numeric).filter(k -> !valueColumns[k].isDurations()).toArray();
    return plain.length > 0 ? plain : numeric;
  }

  int rows() {
    return lines.size();
  }

  /** Returns the positions of the columns of values: one, unless the table is wide. */
  int[] valuePositions() {
    return valuePositions;
  }

  List<String> valueNames() {
    return Arrays.stream(valuePositions).mapToObj(header.names()::get).toList();
  }

  /** Returns the labels of the columns of values in one row of the header. */
  List<String> valueLabels(int level) {
    return Arrays.stream(valuePositions).mapToObj(header.level(level)::get).toList();
  }

  double value(int row, int valueColumn) {
    return valueColumns[0].get(row * valuePositions.length + valueColumn);
  }
}
