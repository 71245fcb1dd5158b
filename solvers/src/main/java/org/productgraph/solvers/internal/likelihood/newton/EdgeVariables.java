package org.productgraph.solvers.internal.likelihood.newton;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.productgraph.internal.kernel.Products;

/**
 * The weights of some pairs, as variables. Symmetric matrices are passed as lower triangles.
 *
 * @param size the number of nodes
 * @param sources the lower node of each pair
 * @param targets the higher node of each pair
 */
@SuppressWarnings("ArrayRecordComponent")
public record EdgeVariables(int size, int[] sources, int[] targets) {
  public int count() {
    return sources.length;
  }

  /** Returns, for each node, the numbers of its pairs: first those with a lower node. */
  public int[][] incident() {
    int[] counts = new int[size];
    for (int e = 0; e < sources.length; e++) {
      counts[sources[e]]++;
      counts[targets[e]]++;
    }
    int[][] lists = new int[size][];
    Arrays.setAll(lists, node -> new int[counts[node]]);
    int[] lower = new int[size];
    for (int e = 0; e < sources.length; e++) {
      lists[targets[e]][lower[targets[e]]++] = e;
      lists[sources[e]][--counts[sources[e]]] = e;
    }
    return lists;
  }

  /** Returns the other node of a pair. */
  public int partner(int pair, int node) {
    return sources[pair] + targets[pair] - node;
  }

  /** Returns the Laplacian of the weights in x. */
  public double[][] laplacian(double[] x) {
    double[][] lower = Products.lowerTriangle(size);
    for (int e = 0; e < sources.length; e++) {
      double weight = x[e];
      if (weight != 0) {
        lower[targets[e]][sources[e]] = -weight;
        lower[sources[e]][sources[e]] += weight;
        lower[targets[e]][targets[e]] += weight;
      }
    }
    return lower;
  }

  /**
   * Writes {@code factor} (A_ii + A_jj - 2 A_ij) for each pair: the adjoint of {@link #laplacian}.
   */
  public void distances(double[][] lower, double factor, double[] into) {
    double[] diagonal = new double[size];
    Arrays.setAll(diagonal, i -> lower[i][i]);
    for (int e = 0; e < sources.length; e++) {
      into[e] =
          factor
              * (diagonal[sources[e]] + diagonal[targets[e]] - 2 * lower[targets[e]][sources[e]]);
    }
  }

  /** Returns the full matrix of a lower triangle. */
  public static DMatrixRMaj symmetric(double[][] lower, int size) {
    DMatrixRMaj full = new DMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        full.unsafe_set(i, j, lower[i][j]);
        full.unsafe_set(j, i, lower[i][j]);
      }
    }
    return full;
  }

  /** Returns the whole rows of a lower triangle. */
  static double[][] rows(double[][] lower, int size) {
    double[][] rows = new double[size][];
    Arrays.setAll(rows, i -> row(lower, size, i));
    return rows;
  }

  private static double[] row(double[][] lower, int size, int i) {
    double[] row = Arrays.copyOf(lower[i], size);
    for (int j = i + 1; j < size; j++) {
      row[j] = lower[j][i];
    }
    return row;
  }
}
