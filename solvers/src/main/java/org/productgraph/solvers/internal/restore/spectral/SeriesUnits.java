package org.productgraph.solvers.internal.restore.spectral;

import java.util.Arrays;
import org.productgraph.internal.Vectors;
import org.productgraph.solvers.internal.restore.data.Dimensions;
import org.productgraph.solvers.internal.restore.data.NodeTotals;

/** The level and the unit of each series, which bring all to about mean 0 and variance 1. */
final class SeriesUnits {
  /**
   * A unit is the series' own spread to this power, and the typical spread for the rest. A small
   * series has more noise for its size, and on real data 0.5 to 1 did about equally well.
   */
  private static final double OWN = 0.75;

  /** A series with few readings gets the typical spread, which counts as this many of them. */
  private static final double PRIOR_READINGS = 2;

  /** A nearly constant series would otherwise pass its noise to the others as a signal. */
  private static final double SMALLEST_SHARE = 1e-3;

  private static final double ROUNDING = 1e-12;

  private final Dimensions dimensions;
  private final double[] levels;
  private final double[] units;

  SeriesUnits(double[] values, Dimensions dimensions) {
    this.dimensions = dimensions;
    levels = dimensions.bySeries(cell -> values[cell]).means();
    NodeTotals squares =
        dimensions.bySeries(cell -> Math.pow(values[cell] - levels[dimensions.seriesOf(cell)], 2));
    double[] counts = squares.counts();
    double[] spreads = new double[levels.length];
    Arrays.setAll(spreads, k -> Math.sqrt(squares.sums()[k] / Math.max(1, counts[k] - 1)));
    // The mean of a constant series is off by rounding, and that is no spread.
    Arrays.setAll(spreads, k -> spreads[k] > ROUNDING * Math.abs(levels[k]) ? spreads[k] : 0);
    double typical = Vectors.positiveMedian(spreads);
    units = new double[levels.length];
    for (int k = 0; k < levels.length; k++) {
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
