package org.productgraph.solvers.internal.restore.smoother;

import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Shape;
import org.productgraph.internal.linalg.ConjugateGradient;

/**
 * The inverse of a diagonal plus, along one axis, a multiple of the tridiagonal part of a
 * Laplacian. It is factored once as L D L'.
 */
final class Tridiagonal implements ConjugateGradient.Operator {
  private final int stride;

  /** The entry of L that links each cell to the one before it along the axis. */
  private final double[] lower;

  private final double[] inversePivots;

  Tridiagonal(Shape shape, int axis, SparseLaplacian graph, double[] multiples, double[] diagonal) {
    stride = shape.stride(axis);
    lower = new double[diagonal.length];
    inversePivots = new double[diagonal.length];
    double[] degrees = graph.degrees();
    double[] links = new double[degrees.length];
    graph.forEachEdge((i, j, weight) -> links[j] += j == i + 1 ? weight : 0);
    for (int cell = 0; cell < diagonal.length; cell++) {
      int node = shape.coordinate(cell, axis);
      double link = -multiples[cell] * links[node];
      lower[cell] = node == 0 ? 0 : link * inversePivots[cell - stride];
      double entry = diagonal[cell] + multiples[cell] * degrees[node];
      // Without a ridge, a fibre that has no reading is singular.
      double pivot = Math.max(entry - lower[cell] * link, 1e-10 * entry);
      inversePivots[cell] = pivot > 0 ? 1 / pivot : 0;
    }
  }

  @Override
  public void apply(double[] x, double[] out) {
    int n = x.length;
    System.arraycopy(x, 0, out, 0, stride);
    for (int cell = stride; cell < n; cell++) {
      out[cell] = x[cell] - lower[cell] * out[cell - stride];
    }
    for (int cell = 0; cell < n; cell++) {
      out[cell] *= inversePivots[cell];
    }
    for (int cell = n - 1; cell >= stride; cell--) {
      out[cell - stride] -= lower[cell] * out[cell];
    }
  }
}
