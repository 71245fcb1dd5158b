package org.productgraph.io.internal.table;

import java.util.List;
import org.productgraph.internal.Vectors;

/** The cells of one sample as rows fill them in, with the rule for several rows in one cell. */
public final class CellValues {
  /** What to tell a user who has two rows for one cell. */
  public static final String REMEDY =
      "If they are repeats, add the column that tells them apart to `withSample`; to combine them,"
          + " give `withAggregate(MEAN)` or `withAggregate(SUM)`.";

  private final double[] values;
  private final boolean mean;

  /** Without aggregation, the cells that have had a row. */
  private final long[] taken;

  /** With aggregation, the number of readings in each cell. */
  private final int[] counts;

  /** Starts with gaps only; {@code aggregate} is the value of that option. */
  public CellValues(int cells, List<String> aggregate) {
    values = Vectors.filled(cells, Double.NaN);
    mean = aggregate.contains("MEAN");
    taken = new long[aggregate.isEmpty() ? cells / 64 + 1 : 0];
    counts = new int[aggregate.isEmpty() ? 0 : cells];
  }

  /**
   * Takes a row's value or gap, and returns false if it is a second one that may not be combined.
   */
  public boolean put(int cell, double value) {
    if (counts.length == 0) {
      boolean first = (taken[cell >> 6] & (1L << cell)) == 0;
      taken[cell >> 6] |= 1L << cell;
      values[cell] = value;
      return first;
    }
    if (!Double.isNaN(value)) {
      values[cell] = counts[cell]++ == 0 ? value : values[cell] + value;
    }
    return true;
  }

  /** Returns the values. Call it once, after the last row. */
  public double[] values() {
    for (int cell = 0; mean && cell < values.length; cell++) {
      values[cell] /= counts[cell];
    }
    return values;
  }
}
