package org.productgraph.solvers.internal.restore.holdout;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.productgraph.internal.Vectors;
import org.productgraph.restore.Readings;
import org.productgraph.solvers.internal.restore.data.NodeTotals;
import org.productgraph.solvers.internal.restore.data.Period;
import org.productgraph.solvers.internal.restore.data.WorkScale;

/** What makes a gap hard to fill, as numbers that the logarithm of its error is about linear in. */
final class GapTraits {
  /** The traits by position: the series' unrest, the fill's size, then those of the gap's shape. */
  static final int UNREST = 0;

  static final int FIRST_OF_SHAPE = 2;

  /** A fill counts as at least this share of its series' mean, since zeros have errors too. */
  private static final double SMALLEST_FILL = 0.05;

  /** A series that never moves counts as this share as restless as the calmest that does. */
  private static final double SMALLEST_UNREST = 1e-3;

  private final Readings values;

  /** Whether the readings are never negative, so that errors may grow with the values. */
  private final boolean amounts;

  private final double[] means;
  private final double[] unrest;
  private final float[] depths;

  /** By dimension and fibre. */
  private final int[][] readings;

  GapTraits(Readings values, Period period) {
    this.values = values;
    amounts = !WorkScale.isSigned(values) && !period.exists();
    means = NodeTotals.bySeries(values, values::get).means();
    unrest = unrest(values, period);
    int time = values.time();
    depths = new float[time == Readings.NONE ? 0 : values.cells()];
    for (int fibre = 0; time != Readings.NONE && fibre < values.fibres(time); fibre++) {
      measureDepths(values.cell(time, fibre, 0));
    }
    readings = new int[values.dimensions().size()][];
    Arrays.setAll(readings, d -> values.size(d) > 1 ? readingsByFibre(d) : new int[0]);
  }

  private int[] readingsByFibre(int dimension) {
    int[] counts = new int[values.fibres(dimension)];
    for (int cell = 0; cell < values.cells(); cell++) {
      if (!Double.isNaN(values.get(cell))) {
        counts[fibre(cell, dimension)]++;
      }
    }
    return counts;
  }

  private int fibre(int cell, int dimension) {
    int stride = values.stride(dimension);
    return cell / stride / values.size(dimension) * stride + cell % stride;
  }

  /**
   * Returns each series' mean step in time or, without time, its mean deviation, as a multiple of
   * the typical one.
   */
  static double[] unrest(Readings values, Period period) {
    int time = values.time();
    double[] means = NodeTotals.bySeries(values, values::get).means();
    IntToDoubleFunction expected =
        time == Readings.NONE
            ? cell -> means[values.node(cell, values.series())]
            : cell ->
                values.node(cell, time) > 0 ? values.get(cell - values.stride(time)) : Double.NaN;
    double[] unrest =
        NodeTotals.bySeries(
                values,
                cell -> Math.abs(period.difference(values.get(cell), expected.applyAsDouble(cell))))
            .means();
    double typical = Vectors.positiveMedian(unrest);
    double least = SMALLEST_UNREST * Arrays.stream(unrest).filter(x -> x > 0).min().orElse(0);
    Arrays.setAll(unrest, k -> typical > 0 ? Math.max(least, unrest[k]) / typical : 1);
    return unrest;
  }

  /**
   * A gap's depth is the variance of a random walk that is tied to the readings a and b steps away,
   * ab / (a + b). Where a side has no reading, one is put a whole fibre's length beyond the end.
   */
  private void measureDepths(int start) {
    int time = values.time();
    int size = values.size(time);
    int stride = values.stride(time);
    double length = values.position(time, size - 1) + 1;
    double before = -length;
    for (int node = 0, first = 0; node <= size; node++) {
      if (node == size || !Double.isNaN(values.get(start + node * stride))) {
        double after = node == size ? 2 * length : values.position(time, node);
        for (int gap = first; gap < node; gap++) {
          double at = values.position(time, gap);
          depths[start + gap * stride] = (float) ((at - before) * (after - at) / (after - before));
        }
        before = after;
        first = node + 1;
      }
    }
  }

  /** Returns the traits of a gap. Each of those of its shape rises as the gap gets harder. */
  double[] of(int cell, double fill) {
    int series = values.node(cell, values.series());
    double[] traits = new double[FIRST_OF_SHAPE + 2 + readings.length];
    traits[UNREST] = Math.log(unrest[series]);
    if (amounts && means[series] > 0) {
      traits[1] = Math.log(SMALLEST_FILL + Math.max(0, fill) / means[series]);
    }
    if (depths.length > 0) {
      // Errors grow as a power of the depth in a drifting series, and level off in a steady one.
      traits[FIRST_OF_SHAPE] = Math.log(depths[cell]);
      traits[FIRST_OF_SHAPE + 1] = -1 / Math.sqrt(depths[cell]);
    }
    for (int d = 0; d < readings.length; d++) {
      if (values.size(d) > 1) {
        traits[FIRST_OF_SHAPE + 2 + d] = -Math.log1p(readings[d][fibre(cell, d)]);
      }
    }
    return traits;
  }
}
