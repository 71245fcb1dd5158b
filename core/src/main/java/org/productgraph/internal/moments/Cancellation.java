package org.productgraph.internal.moments;

/**
 * When a sum of squared differences cannot be had from sums of products.
 *
 * <p>It is computed as |x|^2 + |y|^2 - 2 x'y. If no term passes through more than k additions, each
 * of the three is wrong by at most k u times the sum of its terms' sizes, with u the unit roundoff
 * (Higham 2002, section 3.1). The result is then wrong by at most 2 k u (|x|^2 + |y|^2), which
 * swamps it if x and y are close to each other and far from the centre of their fibres.
 */
final class Cancellation {
  /** The relative error that a distance may have: the solvers' default tolerance. */
  private static final double ACCURACY = 1e-8;

  private static final double UNIT_ROUNDOFF = 0x1p-53;

  /** Centring a value, multiplying two, and combining the three sums round as well. */
  private static final int OTHER_ROUNDINGS = 6;

  private Cancellation() {}

  /**
   * Returns the share of |x|^2 + |y|^2 below which a result may miss the accuracy.
   *
   * @param additions the most additions that a term passes through
   * @param gaps whether the {@link GapTerms} were added, which double the sizes of the terms
   */
  static double threshold(double additions, boolean gaps) {
    return (gaps ? 4 : 2) * (additions + OTHER_ROUNDINGS) * UNIT_ROUNDOFF / ACCURACY;
  }

  /** Returns the sum of (x - y)^2 over the first values of two nodes, leaving out gaps. */
  static double directSum(double[] x, double[] y, int count) {
    double sum = 0;
    for (int f = 0; f < count; f++) {
      double square = (x[f] - y[f]) * (x[f] - y[f]);
      if (!Double.isNaN(square)) {
        sum += square;
      }
    }
    return sum;
  }

  /**
   * Writes the same for four pairs without gaps. Their values come from far apart in memory, and
   * are waited for together.
   */
  static void fourSums(
      double[][] values, int[] firsts, int[] seconds, int at, int count, double[] into) {
    double[] x0 = values[firsts[at]], y0 = values[seconds[at]];
    double[] x1 = values[firsts[at + 1]], y1 = values[seconds[at + 1]];
    double[] x2 = values[firsts[at + 2]], y2 = values[seconds[at + 2]];
    double[] x3 = values[firsts[at + 3]], y3 = values[seconds[at + 3]];
    double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
    for (int f = 0; f < count; f++) {
      s0 += (x0[f] - y0[f]) * (x0[f] - y0[f]);
      s1 += (x1[f] - y1[f]) * (x1[f] - y1[f]);
      s2 += (x2[f] - y2[f]) * (x2[f] - y2[f]);
      s3 += (x3[f] - y3[f]) * (x3[f] - y3[f]);
    }
    into[at] = s0;
    into[at + 1] = s1;
    into[at + 2] = s2;
    into[at + 3] = s3;
  }
}
