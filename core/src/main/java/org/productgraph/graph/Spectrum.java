package org.productgraph.graph;

import org.productgraph.internal.Require;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.linalg.Eigenpairs;

/** The lowest eigenvalues of a Laplacian, in ascending order, with orthonormal eigenvectors. */
public final class Spectrum {
  private final Eigenpairs pairs;

  Spectrum(Eigenpairs pairs) {
    this.pairs = pairs;
  }

  static void checkCount(int count, int size) {
    Require.that(
        count >= 1 && count <= size,
        "A graph of %d nodes does not have %d eigenpairs.",
        size,
        count);
  }

  /** Returns the eigenvalues. */
  public double[] values() {
    return pairs.values().clone();
  }

  /** Returns the eigenvector of the eigenvalue at this index. */
  public double[] vector(int index) {
    return pairs.vectors()[index].clone();
  }

  /** Returns the spectral embedding: a row per node and a column per eigenvector. */
  public double[][] embedding() {
    return Vectors.transpose(pairs.vectors());
  }

  /**
   * Returns the largest |L v - lambda v| relative to the norm of L. It is at most 1e-11 unless the
   * iteration for a large graph reached its limit.
   */
  public double residual() {
    return pairs.residual();
  }
}
