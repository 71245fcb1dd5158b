package org.productgraph.solvers.internal.likelihood.newton;

import org.productgraph.internal.Vectors;
import org.productgraph.internal.kernel.Kernel;
import org.productgraph.internal.kernel.Panels;
import org.productgraph.internal.kernel.Products;

/**
 * Inverts a positive definite matrix by the sweep operator (Goodnight 1979), a tile at a time, so
 * that nearly all of its n^3 / 2 multiply-adds are the kernel's.
 *
 * <p>Sweeping the block K, with P the inverse of A_KK, subtracts A_IK P A_KJ from each other A_IJ,
 * and then sets A_IK to A_IK P and A_KK to -P. Once all are swept, A is minus its inverse. The
 * pivots are those of a Cholesky factorization.
 */
public final class SymmetricInverse {
  private static final int WIDTH = Kernel.WIDTH;

  private SymmetricInverse() {}

  /**
   * Replaces a matrix by its inverse, and returns its log determinant. That is minus infinity if it
   * is not definite, and the entries then mean nothing.
   *
   * @param lower the lower triangle, shaped as by {@link Products#lowerTriangle}
   */
  public static double replace(double[][] lower, int size, Products products) {
    double logDeterminant = 0;
    Panels columns = new Panels(size, WIDTH);
    Panels scaled = new Panels(size, WIDTH);
    for (int first = 0; first < size; first += WIDTH) {
      int width = Math.min(WIDTH, size - first);
      double[][] pivot = new double[width][width];
      for (int i = 0; i < width; i++) {
        for (int j = 0; j <= i; j++) {
          pivot[i][j] = lower[first + i][first + j];
          pivot[j][i] = pivot[i][j];
        }
      }
      logDeterminant += sweepAll(pivot);
      if (!Double.isFinite(logDeterminant)) {
        return Double.NEGATIVE_INFINITY;
      }
      readColumns(lower, first, width, columns);
      double[][] product = products.multiply(Panels.ofColumns(pivot), columns);
      for (int k = 0; k < width; k++) {
        scaled.setColumn(k, product[k], 0);
      }
      products.addLower(scaled, columns, width, lower);
      for (int k = 0; k < width; k++) {
        Vectors.scale(product[k], -1);
        System.arraycopy(pivot[k], 0, product[k], first, width);
        writeColumn(lower, size, first + k, product[k]);
      }
    }
    for (double[] row : lower) {
      Vectors.scale(row, -1);
    }
    return logDeterminant;
  }

  /** Sweeps a small matrix entry by entry, and returns the sum of the pivots' logarithms. */
  private static double sweepAll(double[][] matrix) {
    double sum = 0;
    for (int k = 0; k < matrix.length; k++) {
      double pivot = matrix[k][k];
      sum += Math.log(pivot);
      matrix[k][k] = -1;
      Vectors.scale(matrix[k], 1 / pivot);
      for (int i = 0; i < matrix.length; i++) {
        if (i != k) {
          double factor = matrix[i][k];
          matrix[i][k] = 0;
          Vectors.add(matrix[i], -factor, matrix[k]);
        }
      }
    }
    return sum;
  }

  private static void readColumns(double[][] lower, int first, int width, Panels into) {
    double[] column = new double[into.size()];
    for (int k = first; k < first + width; k++) {
      System.arraycopy(lower[k], 0, column, 0, k);
      for (int i = k; i < column.length; i++) {
        column[i] = lower[i][k];
      }
      into.setColumn(k - first, column, 0);
    }
  }

  private static void writeColumn(double[][] lower, int size, int k, double[] column) {
    System.arraycopy(column, 0, lower[k], 0, k);
    for (int i = k; i < size; i++) {
      lower[i][k] = column[i];
    }
  }
}
