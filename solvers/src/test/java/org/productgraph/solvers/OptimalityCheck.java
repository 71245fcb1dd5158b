package org.productgraph.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.productgraph.graph.Edge;
import org.productgraph.graph.Laplacian;

/**
 * The optimality conditions of the estimators, written out densely from the samples. It shares no
 * code with the statistics or the solvers.
 */
final class OptimalityCheck {
  private OptimalityCheck() {}

  /**
   * Returns the mean squared differences of the first axis; infinite for a pair without a shared
   * reading.
   */
  static double[][] distances(double[][] samples, int n) {
    int width = samples[0].length / n;
    double[][] distances = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        double sum = 0;
        int shared = 0;
        for (double[] sample : samples) {
          for (int k = 0; k < width; k++) {
            double difference = sample[i * width + k] - sample[j * width + k];
            if (!Double.isNaN(difference)) {
              sum += difference * difference;
              shared++;
            }
          }
        }
        distances[i][j] = shared == 0 ? Double.POSITIVE_INFINITY : sum / shared;
      }
    }
    return distances;
  }

  static double[][] adjacency(Laplacian graph, double scale) {
    double[][] weights = new double[graph.size()][graph.size()];
    for (Edge edge : graph.edges()) {
      weights[edge.source()][edge.target()] = scale * edge.weight();
      weights[edge.target()][edge.source()] = scale * edge.weight();
    }
    return weights;
  }

  static double[] degrees(double[][] weights) {
    return Arrays.stream(weights).mapToDouble(row -> Arrays.stream(row).sum()).toArray();
  }

  /** Returns the lowest node that each node is connected to. */
  static int[] components(double[][] weights) {
    int n = weights.length;
    int[] labels = IntStream.range(0, n).toArray();
    for (int round = 0; round < n; round++) {
      for (int pair = 0; pair < n * n; pair++) {
        if (weights[pair / n][pair % n] > 0) {
          labels[pair / n] = Math.min(labels[pair / n], labels[pair % n]);
        }
      }
    }
    return labels;
  }

  /** The derivative of an objective by one weight, as the terms that add up to it. */
  interface Slope {
    double[] terms(int first, int second);
  }

  /**
   * Asserts that no permitted pair has a slope below the level, and no edge one above it. The level
   * is zero or, at a fixed trace, the mean slope of the edges.
   */
  static void assertStationary(
      double[][] weights, BiPredicate<Integer, Integer> permitted, boolean traced, Slope slope) {
    int n = weights.length;
    double level = 0;
    double size = 0;
    double total = Arrays.stream(degrees(weights)).sum() / 2;
    for (int j = 0; j < n; j++) {
      for (int i = 0; i < j; i++) {
        if (traced && weights[i][j] > 0) {
          level += weights[i][j] / total * Arrays.stream(slope.terms(i, j)).sum();
          size += weights[i][j] / total * Arrays.stream(slope.terms(i, j)).map(Math::abs).sum();
        }
      }
    }
    for (int j = 0; j < n; j++) {
      for (int i = 0; i < j; i++) {
        if (!permitted.test(i, j)) {
          assertThat(weights[i][j]).as("the forbidden pair (%d, %d)", i, j).isZero();
          continue;
        }
        double excess = Arrays.stream(slope.terms(i, j)).sum() - level;
        double allowed = 1e-5 * (size + Arrays.stream(slope.terms(i, j)).map(Math::abs).sum());
        assertThat(weights[i][j] > 0 ? Math.abs(excess) : -excess)
            .as("the pair (%d, %d) of weight %s", i, j, weights[i][j])
            .isLessThanOrEqualTo(allowed);
      }
    }
  }

  /**
   * Returns the distances that a Gaussian with the product of two graphs as its precision expects
   * on the first axis.
   */
  static double[][] expectedDistances(double[][] first, double[][] second) {
    int n = first.length;
    int width = second.length;
    DMatrixRMaj precision =
        CommonOps_DDRM.add(
            CommonOps_DDRM.kron(laplacian(first), CommonOps_DDRM.identity(width), null),
            CommonOps_DDRM.kron(CommonOps_DDRM.identity(n), laplacian(second), null),
            null);
    // Lifting the null space changes no difference inside a component, and leaves a matrix to
    // invert.
    int[] rows = components(first);
    int[] columns = components(second);
    double lift = CommonOps_DDRM.trace(precision) / Math.pow(n * width, 2);
    for (int u = 0; u < n * width; u++) {
      for (int v = 0; v < n * width; v++) {
        if (rows[u / width] == rows[v / width] && columns[u % width] == columns[v % width]) {
          precision.add(u, v, lift);
        }
      }
    }
    DMatrixRMaj covariance = new DMatrixRMaj(n * width, n * width);
    CommonOps_DDRM.invert(precision, covariance);
    double[][] expected = new double[n][n];
    for (int pair = 0; pair < n * n; pair++) {
      for (int k = 0; k < width; k++) {
        int u = pair / n * width + k;
        int v = pair % n * width + k;
        expected[pair / n][pair % n] +=
            (covariance.get(u, u) + covariance.get(v, v) - 2 * covariance.get(u, v)) / width;
      }
    }
    return expected;
  }

  private static DMatrixRMaj laplacian(double[][] weights) {
    return CommonOps_DDRM.subtract(
        CommonOps_DDRM.diag(degrees(weights)), new DMatrixRMaj(weights), null);
  }
}
