package org.productgraph.internal.linalg;

import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Vectors;
import org.productgraph.run.Execution;

/**
 * The lowest eigenpairs of a large positive semidefinite operator whose null space is known, by
 * Chebyshev-filtered subspace iteration (Zhou, Saad, Tiago and Chelikowsky 2006). A block method
 * finds every copy of a repeated eigenvalue, which single-vector Lanczos does not.
 *
 * @param matrix the operator, safe to apply from several threads
 * @param norm an upper bound on its eigenvalues
 * @param nullSpace an orthonormal basis of its null space, one vector per row; not empty
 */
@SuppressWarnings("ArrayRecordComponent")
record SubspaceIteration(
    ConjugateGradient.Operator matrix, double norm, double[][] nullSpace, Execution execution) {
  private static final int SPARE_VECTORS = 6;
  private static final int HIGHEST_DEGREE = 400;

  /**
   * Returns the lowest pairs outside the null space.
   *
   * @param start guesses of the vectors, any number of them
   * @param tolerance the {@linkplain Eigenpairs#residual residual} to stop at
   * @param limit the products per vector after which the best so far is returned
   */
  Eigenpairs lowest(int count, double[][] start, double tolerance, int limit) {
    int n = nullSpace[0].length;
    double[][] block = new double[Math.min(count + SPARE_VECTORS, n - nullSpace.length)][];
    Random random = new Random(n);
    for (int k = 0; k < block.length; k++) {
      block[k] = k < start.length ? start[k].clone() : gaussian(n, random);
    }
    for (int products = 0; ; ) {
      orthonormalise(block, random);
      Eigenpairs pairs = rayleighRitz(block, count);
      if (pairs.residual() <= tolerance || products >= limit) {
        return pairs.first(count);
      }
      // The filter damps [cut, norm]; this degree lifts the bottom of the spectrum by about e^8.
      double cut = Math.max(1e-12 * norm, Math.min(pairs.values()[block.length - 1], 0.9 * norm));
      int degree =
          (int)
              Math.min(
                  Math.min(HIGHEST_DEGREE, limit - products), Math.ceil(4 * Math.sqrt(norm / cut)));
      Parallel.forEach(
          block.length,
          execution,
          (worker, k) -> block[k] = filter(pairs.vectors()[k], cut, degree));
      products += degree;
    }
  }

  private double[] filter(double[] vector, double cut, int degree) {
    double centre = (norm + cut) / 2;
    double radius = (norm - cut) / 2;
    double[] older = new double[vector.length];
    double[] newer = vector;
    double[] image = new double[vector.length];
    for (int k = 0; k < degree; k++) {
      matrix.apply(newer, image);
      double factor = (k == 0 ? 1 : 2) / radius;
      for (int i = 0; i < image.length; i++) {
        older[i] = factor * (centre * newer[i] - image[i]) - older[i];
      }
      double[] next = older;
      older = newer;
      newer = next;
    }
    return newer;
  }

  /** Gram-Schmidt, twice; a vector that depends on the others is replaced by a random one. */
  private void orthonormalise(double[][] block, Random random) {
    for (int k = 0; k < block.length; ) {
      double[] vector = block[k];
      double before = Vectors.dot(vector, vector);
      for (int pass = 0; pass < 2; pass++) {
        projectOut(vector, nullSpace, nullSpace.length);
        projectOut(vector, block, k);
      }
      double after = Vectors.dot(vector, vector);
      if (after > 1e-20 * before) {
        Vectors.scale(vector, 1 / Math.sqrt(after));
        k++;
      } else {
        block[k] = gaussian(vector.length, random);
      }
    }
  }

  private static void projectOut(double[] vector, double[][] basis, int count) {
    for (int k = 0; k < count; k++) {
      Vectors.add(vector, -Vectors.dot(vector, basis[k]), basis[k]);
    }
  }

  private Eigenpairs rayleighRitz(double[][] block, int wanted) {
    int size = block.length;
    int n = block[0].length;
    DMatrixRMaj projected = new DMatrixRMaj(size, size);
    double[] image = new double[n];
    for (int a = 0; a < size; a++) {
      matrix.apply(block[a], image);
      for (int b = 0; b <= a; b++) {
        projected.set(a, b, Vectors.dot(image, block[b]));
        projected.set(b, a, projected.get(a, b));
      }
    }
    Eigenpairs small = DenseEigen.of(projected);
    double[][] vectors = new double[size][n];
    double residual = 0;
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        Vectors.add(vectors[a], small.vectors()[a][b], block[b]);
      }
      if (a < wanted) {
        matrix.apply(vectors[a], image);
        Vectors.add(image, -small.values()[a], vectors[a]);
        residual = Math.max(residual, Math.sqrt(Vectors.dot(image, image)) / norm);
      }
    }
    return new Eigenpairs(small.values(), vectors, residual);
  }

  private static double[] gaussian(int n, Random random) {
    double[] vector = new double[n];
    Arrays.setAll(vector, i -> random.nextGaussian());
    return vector;
  }
}
