package org.productgraph.solvers.internal.restore.data;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.productgraph.internal.Vectors;
import org.productgraph.restore.Readings;

/**
 * The sum and the number of some terms at each node of a dimension.
 *
 * @param sums by node
 * @param counts by node
 */
@SuppressWarnings("ArrayRecordComponent")
public record NodeTotals(double[] sums, double[] counts) {
  /** Adds up a term of each cell, unless it is NaN. */
  public static NodeTotals of(Readings readings, int dimension, IntToDoubleFunction term) {
    double[] terms = new double[readings.cells()];
    Arrays.setAll(terms, term);
    return of(readings, dimension, terms);
  }

  /** Does the same for terms that are at hand. */
  static NodeTotals of(Readings readings, int dimension, double[] terms) {
    double[] sums = new double[readings.size(dimension)];
    double[] counts = new double[sums.length];
    int stride = readings.stride(dimension);
    for (int cell = 0; cell < terms.length; ) {
      for (int node = 0; node < sums.length; node++) {
        for (int end = cell + stride; cell < end; cell++) {
          if (!Double.isNaN(terms[cell])) {
            sums[node] += terms[cell];
            counts[node]++;
          }
        }
      }
    }
    return new NodeTotals(sums, counts);
  }

  /** Does the same for the dimension of the series. */
  public static NodeTotals bySeries(Readings readings, IntToDoubleFunction term) {
    return of(readings, readings.series(), term);
  }

  /** Returns the mean of all terms, or 0 if there is none. */
  public double overall() {
    return Vectors.sum(sums) / Math.max(1, Vectors.sum(counts));
  }

  /** Returns each node's mean, or that of all for a node without terms. */
  public double[] means() {
    double[] means = new double[sums.length];
    double overall = overall();
    Arrays.setAll(means, node -> counts[node] > 0 ? sums[node] / counts[node] : overall);
    return means;
  }
}
