package org.productgraph.solvers.internal.likelihood.newton;

import java.util.Arrays;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Vectors;

/**
 * The products of a dense matrix V that involve only some pairs of its n nodes. For m pairs each
 * takes time in m n, or in n^3 where the kernel makes that faster. Each entry is summed by one
 * thread in one order.
 */
final class EdgeProducts {
  /** The rows that one pass reads. Lists of partners are filled up to a multiple of this. */
  private static final int GROUP = 4;

  /**
   * How many multiply-adds the kernel makes in the time of one in a sum of rows, and of one in an
   * inner product. Profiles at 452 nodes give 3 to 6, and 7 to 12, from AVX2 to AVX-512.
   */
  private static final int ROW_SUM_COST = 5;

  private static final int INNER_PRODUCT_COST = 8;

  private static final int ROWS_PER_TASK = 32;

  private final EdgeVariables pairs;
  private final NodeMatrix matrix;
  private final int size;

  /** For each node, the numbers of its pairs: first those with a lower node. */
  private final int[][] incident;

  private final int[] lowerCounts;

  EdgeProducts(EdgeVariables pairs, NodeMatrix matrix) {
    this.pairs = pairs;
    this.matrix = matrix;
    size = matrix.size();
    lowerCounts = new int[size];
    incident = sumsRows() || takesInnerProducts() ? pairs.incident() : new int[0][];
    for (int target : pairs.targets()) {
      lowerCounts[target]++;
    }
  }

  private boolean sumsRows() {
    return ROW_SUM_COST * 2.0 * pairs.count() < (double) size * size;
  }

  private boolean takesInnerProducts() {
    return (double) INNER_PRODUCT_COST * pairs.count() < size / 2.0 * size;
  }

  /** Returns L V, where L is the Laplacian of these weights. It holds until the next product. */
  double[][] laplacianTimes(double[] weights) {
    if (!sumsRows()) {
      return matrix.after(pairs.laplacian(weights));
    }
    double[][] product = matrix.scratch();
    Parallel.forEachRun(
        size,
        ROWS_PER_TASK,
        matrix.execution(),
        (worker, first, end) -> {
          for (int node = first; node < end; node++) {
            laplacianRow(node, weights, product[node]);
          }
        });
    return product;
  }

  private void laplacianRow(int node, double[] weights, double[] sum) {
    int[] edges = incident[node];
    double[][] rows = partners(node, edges.length);
    double[] factors = new double[rows.length];
    for (int k = 0; k < edges.length; k++) {
      factors[k] = -weights[edges[k]];
      factors[edges.length] += weights[edges[k]];
    }
    Arrays.fill(sum, 0);
    for (int k = 0; k < rows.length; k += GROUP) {
      addRows(sum, factors, rows, k);
    }
  }

  /** Returns the rows of a node's first partners, then its own, at least once. */
  private double[][] partners(int node, int count) {
    double[][] rows = new double[(count / GROUP + 1) * GROUP][];
    Arrays.fill(rows, matrix.rows()[node]);
    for (int k = 0; k < count; k++) {
      rows[k] = matrix.rows()[pairs.partner(incident[node][k], node)];
    }
    return rows;
  }

  private static void addRows(double[] sum, double[] factors, double[][] rows, int first) {
    double[] r0 = rows[first], r1 = rows[first + 1], r2 = rows[first + 2], r3 = rows[first + 3];
    double f0 = factors[first], f1 = factors[first + 1];
    double f2 = factors[first + 2], f3 = factors[first + 3];
    for (int k = 0; k < sum.length; k++) {
      sum[k] += f0 * r0[k] + f1 * r1[k] + f2 * r2[k] + f3 * r3[k];
    }
  }

  /** Returns A_ii + A_jj - 2 A_ij for each pair, where A = V X is symmetric. */
  double[] distances(double[][] x) {
    return distances(x, new double[size]);
  }

  /** Returns the same, and writes the diagonal of A. */
  double[] distances(double[][] x, double[] diagonal) {
    double[] distances = new double[pairs.count()];
    if (!takesInnerProducts()) {
      double[][] lower = matrix.lowerTimes(x);
      Arrays.setAll(diagonal, node -> lower[node][node]);
      pairs.distances(lower, 1, distances);
      return distances;
    }
    Parallel.forEachRun(
        size,
        ROWS_PER_TASK,
        matrix.execution(),
        (worker, first, end) -> {
          double[][] columns = Vectors.columns(x, size, first, end);
          for (int node = first; node < end; node++) {
            diagonal[node] = lowerEntries(node, columns[node - first], distances);
          }
        });
    for (int e = 0; e < distances.length; e++) {
      distances[e] = diagonal[pairs.sources()[e]] + diagonal[pairs.targets()[e]] - 2 * distances[e];
    }
    return distances;
  }

  /** Writes A_ij for a node's pairs with lower nodes, and returns A_ii. */
  private double lowerEntries(int node, double[] column, double[] entries) {
    int count = lowerCounts[node];
    double[][] rows = partners(node, count);
    double[] products = new double[rows.length];
    for (int k = 0; k < rows.length; k += GROUP) {
      innerProducts(column, rows, k, products);
    }
    for (int k = 0; k < count; k++) {
      entries[incident[node][k]] = products[k];
    }
    return products[count];
  }

  private static void innerProducts(double[] column, double[][] rows, int first, double[] into) {
    double[] r0 = rows[first], r1 = rows[first + 1], r2 = rows[first + 2], r3 = rows[first + 3];
    double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
    for (int k = 0; k < column.length; k++) {
      double value = column[k];
      s0 += value * r0[k];
      s1 += value * r1[k];
      s2 += value * r2[k];
      s3 += value * r3[k];
    }
    into[first] = s0;
    into[first + 1] = s1;
    into[first + 2] = s2;
    into[first + 3] = s3;
  }
}
