package org.productgraph.solvers.internal.restore.data;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Vectors;

/**
 * The sum and the number of some terms at each node of a dimension.
 *
 * @param sums by node
 * @param counts by node
 */
@SuppressWarnings("ArrayRecordComponent")
public record NodeTotals(double[] sums, double[] counts) {
  /** Adds up a term of each cell, unless it is NaN. The dimension -1 has one node for all cells. */
  public static NodeTotals of(Shape shape, int dimension, IntToDoubleFunction term) {
    double[] sums = new double[dimension < 0 ? 1 : shape.size(dimension)];
    double[] counts = new double[sums.length];
    for (int cell = 0; cell < shape.cells(); cell++) {
      double value = term.applyAsDouble(cell);
      if (!Double.isNaN(value)) {
        int node = dimension < 0 ? 0 : shape.coordinate(cell, dimension);
        sums[node] += value;
        counts[node]++;
      }
    }
    return new NodeTotals(sums, counts);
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
