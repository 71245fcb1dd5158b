package org.productgraph.io.inspect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.productgraph.io.internal.Labels;
import org.productgraph.io.internal.table.WideColumns;

/** Sorts a table's columns into the keys that tell its rows apart, its readings, and the rest. */
final class TableKeys {
  /** In a table whose keys fill less of their grid than this, the rows are unique by chance. */
  private static final double SPARSEST = 0.02;

  /** This leaves room for a grid that lacks three rows in ten. */
  private static final double MOSTLY = 0.7;

  /** Keys stand among the first labels, and a table that is all text need not be searched whole. */
  private static final int MOST_LABELS = 32;

  /**
   * A counter may skip or start anew in one row of ten. Readings hardly rise by 1 nine times
   * running.
   */
  private static final double COUNTING = 0.9;

  private static final int FEWEST_RECORDS = 10;

  private final TableProfile table;
  private final int rows;

  /** As few columns as tell the rows apart, or as nearly do. */
  final List<ColumnProfile> keys;

  final List<ColumnProfile> values;

  TableKeys(TableProfile table) {
    this.table = table;
    rows = table.rows();
    List<ColumnProfile> labels =
        new ArrayList<>(table.columns.stream().filter(this::mayBeKey).limit(MOST_LABELS).toList());
    List<ColumnProfile> numeric =
        table.columns.stream()
            .limit(table.header().own())
            .filter(ColumnProfile::isNumeric)
            .toList();
    if (!numeric.isEmpty() && labels.containsAll(numeric)) {
      labels.remove(numeric.get(numeric.size() - 1));
    }
    keys = fewest(labels);
    List<ColumnProfile> rest = numeric.stream().filter(column -> !keys.contains(column)).toList();
    List<ColumnProfile> readings =
        rest.stream()
            .filter(column -> !describesKeys(column) && !table.isOutsideStack(column))
            .toList();
    List<ColumnProfile> all = readings.isEmpty() ? rest : readings;
    List<ColumnProfile> odd =
        WideColumns.unlike(table.header().names(), all.stream().mapToInt(c -> c.position).toArray())
            .stream()
            .map(table.columns::get)
            .toList();
    values =
        table.header().levels().isEmpty()
            ? all.stream().filter(column -> !odd.contains(column)).toList()
            : all;
  }

  private boolean mayBeKey(ColumnProfile column) {
    if (!column.isComplete() || column.labels().size() < 2) {
      return false;
    }
    if (!column.isNumeric() || column.position >= table.header().own()) {
      return true;
    }
    return !ColumnNames.VALUE.fit(column)
        && !WideColumns.isDateOrNumber(column.name)
        && (isNamedAsLabel(column) || isCounter(column) || isBalanced(column));
  }

  /** A reading may be called "t" or "time" too, but then it neither repeats nor runs in order. */
  private boolean isNamedAsLabel(ColumnProfile column) {
    boolean named =
        ColumnNames.isTime(column)
            || ColumnNames.ID.fit(column)
            || table.header().isUnnamed(column.position);
    return named
        && (column.kind() == ColumnProfile.Kind.WHOLE
            || (column.isComplete() && (isBalanced(column) || isAscending(column))));
  }

  private boolean isAscending(ColumnProfile column) {
    double[] numbers = numbers(column);
    return IntStream.range(1, numbers.length).allMatch(k -> numbers[k] > numbers[k - 1]);
  }

  /** Returns whether a first column rises in equal steps. */
  private boolean isCounter(ColumnProfile column) {
    if (column.position > 0 || !column.isComplete() || column.labels().size() < 3) {
      return false;
    }
    double[] numbers = numbers(column);
    double step = numbers[1] - numbers[0];
    return step > 0
        && IntStream.range(1, numbers.length)
            .allMatch(k -> Math.abs(numbers[k] - numbers[k - 1] - step) < 0.01 * step);
  }

  /**
   * Returns whether a column mostly rises by 1 from row to row, as a logger's record number does.
   */
  private boolean countsRecords(ColumnProfile column) {
    if (column.kind() != ColumnProfile.Kind.WHOLE
        || !column.isComplete()
        || rows < FEWEST_RECORDS) {
      return false;
    }
    double[] numbers = numbers(column);
    long steps =
        IntStream.range(1, rows)
            .filter(row -> numbers[column.at(row)] - numbers[column.at(row - 1)] == 1)
            .count();
    return steps >= COUNTING * (rows - 1) && !ColumnNames.VALUE.fit(column);
  }

  private static double[] numbers(ColumnProfile column) {
    return column.labels().stream()
        .mapToDouble(label -> Labels.parse(label.replace(',', '.')).orElse(Double.NaN))
        .toArray();
  }

  /**
   * Returns whether the labels recur as those of a grid do. Grades and genotypes are about equally
   * frequent too, but not exactly so, and they come in no order.
   */
  private boolean isBalanced(ColumnProfile column) {
    int[] counts = new int[column.labels().size()];
    int stays = 0;
    int advances = 0;
    for (int row = 0; row < rows; row++) {
      counts[column.at(row)]++;
      int before = column.at(Math.max(0, row - 1));
      stays += column.at(row) == before ? 1 : 0;
      advances += column.at(row) == (before + 1) % counts.length ? 1 : 0;
    }
    Arrays.sort(counts);
    int median = counts[(counts.length - 1) / 2];
    int most = counts[counts.length - 1];
    boolean ordered = Math.max(stays, advances) >= MOSTLY * rows;
    return median > 1 && (counts[0] == most || (ordered && median >= MOSTLY * most));
  }

  /** An id of the rows is the key only if the other labels do not make a grid of them. */
  private List<ColumnProfile> fewest(List<ColumnProfile> labels) {
    List<ColumnProfile> others =
        withoutNeedless(labels.stream().filter(column -> !isRowId(column)).toList());
    Optional<ColumnProfile> id = labels.stream().filter(this::isRowId).findFirst();
    boolean grid = table.combinations(others) == rows && density(others) >= SPARSEST;
    return grid || id.isEmpty() ? others : List.of(id.get());
  }

  /** Drops, from the right, each column that tells no more rows apart than the rest do. */
  private List<ColumnProfile> withoutNeedless(List<ColumnProfile> labels) {
    int combinations = table.combinations(labels);
    List<ColumnProfile> kept = new ArrayList<>(labels);
    for (int k = labels.size() - 1; k >= 0 && kept.size() > 1; k--) {
      kept.remove(k);
      if (table.combinations(kept) < combinations) {
        kept.add(k, labels.get(k));
      }
    }
    return kept;
  }

  private boolean isRowId(ColumnProfile column) {
    return column.labels().size() == rows && column.kind() != ColumnProfile.Kind.DATE;
  }

  private double density(List<ColumnProfile> columns) {
    return rows
        / columns.stream().mapToDouble(column -> column.labels().size()).reduce(1, (a, b) -> a * b);
  }

  /** Returns whether a column of numbers is a further label, or a property of a key's nodes. */
  private boolean describesKeys(ColumnProfile column) {
    if (isNamedAsLabel(column)
        || isCounter(column)
        || countsRecords(column)
        || ColumnNames.PLACE.fit(column)) {
      return true;
    }
    if (keys.size() < 2 || !column.isComplete() || WideColumns.isDateOrNumber(column.name)) {
      return false;
    }
    return keys.stream()
        .filter(
            key -> column.labels().size() <= key.labels().size() && 2 * key.labels().size() <= rows)
        .anyMatch(key -> table.combinations(List.of(key, column)) == key.labels().size());
  }

  /** Returns the share of the rows that repeat the keys of an earlier one. */
  double duplicates() {
    return 1 - (double) table.combinations(keys) / rows;
  }
}
