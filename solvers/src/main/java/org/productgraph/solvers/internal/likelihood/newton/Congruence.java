package org.productgraph.solvers.internal.likelihood.newton;

import java.util.function.UnaryOperator;
import org.productgraph.internal.Vectors;
import org.productgraph.run.Execution;

/** The map from a sparse symmetric matrix C to G C G, for a dense symmetric G. */
public final class Congruence {
  private final NodeMatrix matrix;

  /** Takes G from its lower triangle. */
  public Congruence(double[][] lower, int size, Execution execution) {
    matrix = NodeMatrix.ofSymmetric(EdgeVariables.rows(lower, size), execution);
  }

  /** Returns the rows of G themselves. */
  public double[][] rows() {
    return matrix.rows();
  }

  /**
   * Returns the map from C, given as the Laplacian's weights on some pairs followed by a diagonal,
   * to the distances and the diagonal of G C G.
   */
  public UnaryOperator<double[]> among(EdgeVariables pairs) {
    EdgeProducts products = new EdgeProducts(pairs, matrix);
    return change -> {
      double[][] product = products.laplacianTimes(change);
      for (int node = 0; node < matrix.size(); node++) {
        double[] row = matrix.rows()[node];
        double factor = change[pairs.count() + node];
        for (int k = 0; k < row.length; k++) {
          product[node][k] += factor * row[k];
        }
      }
      double[] diagonal = new double[matrix.size()];
      return Vectors.joined(products.distances(product, diagonal), diagonal);
    };
  }
}
