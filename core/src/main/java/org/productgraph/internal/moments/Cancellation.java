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

  /** Returns the same for all values of two nodes without gaps, in four sums that run at once. */
  static double directSum(double[] x, double[] y) {
    double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
    int f = 0;
    for (; f < x.length - 3; f += 4) {
      s0 += (x[f] - y[f]) * (x[f] - y[f]);
      s1 += (x[f + 1] - y[f + 1]) * (x[f + 1] - y[f + 1]);
      s2 += (x[f + 2] - y[f + 2]) * (x[f + 2] - y[f + 2]);
      s3 += (x[f + 3] - y[f + 3]) * (x[f + 3] - y[f + 3]);
    }
    for (; f < x.length; f++) {
      s0 += (x[f] - y[f]) * (x[f] - y[f]);
    }
    return (s0 + s1) + (s2 + s3);
  }
}
