package org.productgraph.solvers.internal.likelihood.newton;

import java.util.Arrays;
import org.productgraph.internal.Vectors;
import org.productgraph.run.Execution;

/** The inverse G of a Laplacian plus a diagonal, with what a likelihood needs of it. */
public final class Inverse {
  /** Each entry of the diagonal is off by a few units in its last place. */
  private static final double ROUNDING = 1e-15;

  private final Congruence matrix;
  private final double logDeterminant;
  private final double rounding;

  /**
   * Inverts a matrix.
   *
   * @param lower its lower triangle in whole tiles, which is overwritten
   */
  public Inverse(double[][] lower, int size, Execution execution) {
    double[] before = diagonal(lower, size);
    logDeterminant =
        SymmetricInverse.replace(lower, size, NodeMatrix.thinProducts(size, execution));
    rounding = ROUNDING * Vectors.dot(before, diagonal(lower, size));
    matrix = new Congruence(lower, size, execution);
  }

  private static double[] diagonal(double[][] rows, int size) {
    double[] diagonal = new double[size];
    Arrays.setAll(diagonal, node -> rows[node][node]);
    return diagonal;
  }

  /** Returns that of the matrix itself; minus infinity unless it is definite. */
  public double logDeterminant() {
    return logDeterminant;
  }

  /** Returns about how far rounding can move the log determinant. */
  public double rounding() {
    return rounding;
  }

  /** Returns G_ii + G_jj - 2 G_ij for some pairs, followed by the diagonal of G. */
  public double[] distancesAndDiagonal(EdgeVariables pairs) {
    double[] distances = new double[pairs.count()];
    pairs.distances(matrix.rows(), 1, distances);
    return Vectors.joined(distances, diagonal(matrix.rows(), pairs.size()));
  }

  /** Returns G. A change C of the matrix lowers it by G C G. */
  public Congruence matrix() {
    return matrix;
  }
}
