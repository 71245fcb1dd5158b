package org.productgraph.graph;

import org.productgraph.internal.Require;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.linalg.Eigenpairs;
import org.productgraph.run.InvalidInputException;

/**
 * The lowest eigenvalues of a graph's Laplacian, in ascending order, with orthonormal eigenvectors.
 * They show the graph's coarse structure: there is one zero eigenvalue for each connected
 * component, and the next eigenvectors vary least along the edges, which makes them good
 * coordinates for drawing or clustering. {@link Laplacian#lowestEigenpairs} computes a spectrum.
 * Immutable.
 *
 * <p>For k eigenpairs of a {@link SparseLaplacian} with n nodes and m edges, the matrix is
 * decomposed in full if n is at most 200 or 4 k. That takes O(n<sup>3</sup>) time and
 * O(n<sup>2</sup>) memory. Otherwise Chebyshev-filtered subspace iteration multiplies k + 6 vectors
 * by the Laplacian again and again, in O(n + m) time for each product and O(k n) memory. It stops
 * at a {@link #residual} of 1e-11, or after 200,000 products per vector. A {@link KroneckerSum}
 * combines the spectra of its factors.
 *
 * @since 0.1.0
 */
public final class Spectrum {
  private final Eigenpairs pairs;

  Spectrum(Eigenpairs pairs) {
    this.pairs = pairs;
  }

  /**
   * Returns the spectrum that a {@link Laplacian} has worked out by its own means.
   *
   * @param values the lowest eigenvalues, ascending
   * @param vectors an orthonormal eigenvector for each, one per row; they are copied
   * @param residual as {@link #residual} defines it; 0 if the pairs come from a formula
   * @throws InvalidInputException if there is no eigenvalue, the sizes disagree, a number is not
   *     finite, the values are not ascending or the residual is negative
   * @since 0.2.0
   */
  public static Spectrum of(double[] values, double[][] vectors, double residual) {
    Require.that(
        values.length > 0 && vectors.length == values.length,
        "A spectrum needs one eigenvector for each eigenvalue, not %d for %d.",
        vectors.length,
        values.length);
    checkCount(values.length, vectors[0].length);
    for (int k = 0; k < values.length; k++) {
      Require.that(vectors[k].length == vectors[0].length, "The eigenvectors differ in length.");
      Require.that(
          Double.isFinite(values[k] + Vectors.sum(vectors[k])), "Eigenpair %d is not finite.", k);
      Require.that(
          k == 0 || values[k - 1] <= values[k], "The eigenvalues must be in ascending order.");
    }
    return new Spectrum(
        new Eigenpairs(
            values.clone(), Vectors.copy(vectors), Require.nonNegative("The residual", residual)));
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

  /**
   * Returns the eigenvector of the eigenvalue at this index.
   *
   * @throws IndexOutOfBoundsException if there is no such eigenvalue
   */
  public double[] vector(int index) {
    return pairs.vectors()[index].clone();
  }

  /** Returns the eigenvectors as coordinates: a row per node and a column per eigenvector. */
  public double[][] embedding() {
    return Vectors.transpose(pairs.vectors());
  }

  /**
   * Returns the error of the eigenpairs: the largest |L v - lambda v|, relative to the norm of L.
   * It is at most 1e-11 unless the iteration for a large graph reached its limit.
   */
  public double residual() {
    return pairs.residual();
  }
}
