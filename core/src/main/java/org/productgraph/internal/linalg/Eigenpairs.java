package org.productgraph.internal.linalg;

import java.util.Arrays;

/**
 * Eigenvalues in ascending order with their orthonormal eigenvectors.
 *
 * @param values the eigenvalues
 * @param vectors one eigenvector per row
 * @param residual the largest |A v - lambda v| relative to the norm of A; 0 from a direct method
 */
@SuppressWarnings("ArrayRecordComponent")
public record Eigenpairs(double[] values, double[][] vectors, double residual) {
  /** Returns the lowest pairs alone. */
  public Eigenpairs first(int count) {
    return new Eigenpairs(Arrays.copyOf(values, count), Arrays.copyOf(vectors, count), residual);
  }
}
