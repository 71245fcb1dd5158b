package org.productgraph.solvers.internal.kriging;

import java.util.Arrays;
import org.productgraph.internal.Vectors;
/** The level and the unit of each series, which bring all to about mean 0 and variance 1. */
final class SeriesUnits {
  /**
   * A unit is the series' own spread to this power, and the typical spread for the rest. A small
   * series has more noise for its size, and on real data 0.5 to 1 did about equally well.
   */
  private static final double OWN = Tune.get("gamma", 0.75);

  /** A series with few readings gets the typical spread, which counts as this many of them. */
  private static final double PRIOR_READINGS = 2;

  /** A nearly constant series would otherwise pass its noise to the others as a signal. */
  private static final double SMALLEST_SHARE = 1e-3;

  private final Dimensions dimensions;
  private final double[] levels;
  private final double[] units;

  SeriesUnits(double[] values, Dimensions dimensions) {
    this.dimensions = dimensions;
    levels = new double[dimensions.seriesCount()];
    double[] counts = new double[levels.length];
    double[] squares = new double[levels.length];
    for (int cell = 0; cell < values.length; cell++) {
      if (!Double.isNaN(values[cell])) {
        // Welford's update.
        int series = dimensions.seriesOf(cell);
        double change = values[cell] - levels[series];
        counts[series]++;
        levels[series] += change / counts[series];
        squares[series] += change * (values[cell] - levels[series]);
      }
    }
    double overall = Vectors.dot(levels, counts) / Vectors.sum(counts);
    double[] spreads = new double[levels.length];
    Arrays.setAll(spreads, k -> Math.sqrt(squares[k] / Math.max(1, counts[k] - 1)));
    double typical = Vectors.largestMagnitude(spreads) > 0 ? Vectors.positiveMedian(spreads) : 0;
    units = new double[levels.length];
    for (int k = 0; k < levels.length; k++) {
      levels[k] = counts[k] > 0 ? levels[k] : overall;
      double trust = Math.max(0, counts[k] - 1) / (counts[k] + PRIOR_READINGS);
      double share = typical > 0 ? Math.max(SMALLEST_SHARE, spreads[k] / typical) : 1;
      units[k] = typical * Math.pow(share, OWN * trust);
    }
  }

  double standardise(int cell, double value) {
    int series = dimensions.seriesOf(cell);
    return (value - levels[series]) / (units[series] > 0 ? units[series] : 1);
  }

  double restore(int cell, double value) {
    int series = dimensions.seriesOf(cell);
    return levels[series] + units[series] * value;
  }
}
