package org.productgraph.internal.checks;

import org.productgraph.signal.NodeScales;
import org.productgraph.signal.Statistics;

/** The sampling error of the correlations of an axis. */
public record Correlations(Statistics statistics, int axis) {
  /** Returns the correlation that a standardized distance stands for. */
  public static double of(double distance) {
    return 1 - distance / 2;
  }

  /** Fisher's transform of a correlation, which is close to normal. */
  public static double fisher(double correlation) {
    double r = correlation * (1 - 1e-15);
    return Math.log((1 + r) / (1 - r)) / 2;
  }

  /**
   * Returns the standard error of a pair's {@link #fisher}; infinite if it has too few readings. It
   * includes the {@link #gapError}.
   *
   * @param dependence the number of readings that are worth one independent reading
   */
  public double standardError(int first, int second, double dependence) {
    double freedom = statistics.sharedFibres(axis, first, second) / dependence - 3;
    double gaps = gapError(first, second);
    return freedom > 0
        ? Math.sqrt(1 / freedom + dependence * gaps * gaps)
        : Double.POSITIVE_INFINITY;
  }

  /**
   * Returns the error from the readings that only one node has, which enter its scale but not the
   * distance. It shrinks as the correlation nears 1, but not as it nears -1.
   */
  double gapError(int first, int second) {
    NodeScales scales = statistics.scales(axis);
    double shared = (double) statistics.sharedFibres(axis, first, second);
    double unshared = 1 / shared - 0.5 / scales.readings(first) - 0.5 / scales.readings(second);
    return Math.sqrt(Math.max(0, unshared));
  }
}
