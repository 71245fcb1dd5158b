package org.productgraph.solvers.internal.choice.distance;

import java.util.Arrays;
import org.productgraph.internal.Normal;
import org.productgraph.internal.Vectors;

/** The ranks of one node's readings. */
public final class Ranks {
  private Ranks() {}

  /**
   * Replaces each of m readings by the normal quantile of its rank / (m + 1), with tied ranks
   * averaged, and brings these scores to mean 0 and deviation 1. Gaps stay gaps, and a constant
   * node becomes zero.
   *
   * @param tolerance the difference up to which two readings are tied
   */
  public static void toNormalScores(double[] values, double tolerance) {
    double[] sorted = sorted(values);
    int m = sorted.length;
    double[] scores = new double[m];
    for (int from = 0, to; from < m; from = to) {
      to = endOfTie(sorted, from, tolerance);
      Arrays.fill(scores, from, to, Normal.quantile((from + to + 1.0) / 2 / (m + 1)));
    }
    boolean varies = m > 0 && scores[0] < scores[m - 1];
    double mean = Vectors.sum(scores) / m;
    double deviation = Math.sqrt(Vectors.dot(scores, scores) / m - mean * mean);
    for (int k = 0; k < values.length; k++) {
      if (!Double.isNaN(values[k])) {
        values[k] =
            varies ? (scores[Arrays.binarySearch(sorted, values[k])] - mean) / deviation : 0;
      }
    }
  }

  /** Returns the share of the readings that have the most frequent value; 1 if there are none. */
  static double tiedShare(double[] values) {
    double[] sorted = sorted(values);
    int most = 0;
    for (int from = 0, to; from < sorted.length; from = to) {
      to = endOfTie(sorted, from, 0);
      most = Math.max(most, to - from);
    }
    return sorted.length == 0 ? 1 : (double) most / sorted.length;
  }

  private static double[] sorted(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int readings = sorted.length;
    while (readings > 0 && Double.isNaN(sorted[readings - 1])) {
      readings--;
    }
    return Arrays.copyOf(sorted, readings);
  }

  private static int endOfTie(double[] sorted, int from, double tolerance) {
    int to = from + 1;
    while (to < sorted.length && sorted[to] - sorted[from] <= tolerance) {
      to++;
    }
    return to;
  }
}
