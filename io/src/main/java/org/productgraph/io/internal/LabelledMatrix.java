package org.productgraph.io.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;

/** A square matrix whose rows and columns have been matched by their labels. */
public final class LabelledMatrix {
  /** An entry takes 8 bytes as it is read, 8 in its row, and 4 in the triangle that is kept. */
  private static final double BYTES_PER_ENTRY = 20;

  private final List<String> labels;
  private final double[][] entries;

  /** Takes the labels of the rows and of the columns, either of which may be an empty list. */
  public LabelledMatrix(List<String> rows, List<String> columns, double[][] entries) {
    Map<String, Integer> rowOf = positions(rows, "row");
    Map<String, Integer> columnOf = positions(columns, "column");
    if (!columns.isEmpty() && rowOf.keySet().equals(columnOf.keySet())) {
      labels = columns;
      this.entries = columns.stream().map(rowOf::get).map(k -> entries[k]).toArray(double[][]::new);
      return;
    }
    labels = columns.isEmpty() || (!onlyCount(rows) && onlyCount(columns)) ? rows : columns;
    this.entries = entries;
    if (!onlyCount(rows) && !onlyCount(columns)) {
      List<String> noColumn = rows.stream().filter(row -> !columnOf.containsKey(row)).toList();
      List<String> noRow = columns.stream().filter(column -> !rowOf.containsKey(column)).toList();
      throw new InvalidInputException(
          Text.format(
              "The rows and the columns must have the same labels, but there is no column for %s"
                  + " and no row for %s.",
              Text.quoted(noColumn, 3), Text.quoted(noRow, 3)));
    }
  }

  /** Throws unless a matrix of this shape can be read into memory. */
  public static void requireMemory(int rows, int columns) {
    Memory.require(
        BYTES_PER_ENTRY * rows * columns, "A matrix of " + Text.sizes(rows, columns), "");
  }

  private static Map<String, Integer> positions(List<String> labels, String side) {
    Map<String, Integer> positions = new HashMap<>();
    for (int k = 0; k < labels.size(); k++) {
      String label = labels.get(k);
      Require.that(!label.isEmpty(), "The matrix has no label for its %s %d.", side, k + 1);
      Require.that(
          positions.put(label, k) == null, "Two %ss are labelled %s.", side, Text.quoted(label));
    }
    return positions;
  }

  /** pandas counts from 0 where it has no labels, and R from 1 or V1. */
  private static boolean onlyCount(List<String> labels) {
    return counts(labels, "", 0) || counts(labels, "", 1) || counts(labels, "V", 1);
  }

  private static boolean counts(List<String> labels, String prefix, int start) {
    return IntStream.range(0, labels.size())
        .allMatch(k -> labels.get(k).equals(prefix + (start + k)));
  }

  public Axis axis(String name) {
    return labels.isEmpty() ? Axis.of(name, entries.length) : Axis.of(name, labels);
  }

  public double[][] entries() {
    return entries;
  }
}
