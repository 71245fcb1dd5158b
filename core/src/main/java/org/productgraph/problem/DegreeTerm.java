package org.productgraph.problem;

/**
 * A smooth convex function of one node's degree, which is the sum of its edges' weights. A {@link
 * Structure} adds it up over all nodes; -log d, for example, keeps every degree above zero.
 *
 * @since 0.1.0
 */
public interface DegreeTerm {
  /** Returns the value at a degree. */
  double value(double degree);

  /** Returns the first derivative. */
  double slope(double degree);

  /** Returns the second derivative. */
  double curvature(double degree);

  /**
   * Inverts {@link #slope}. Returns 0 for a slope below all that positive degrees have, and
   * infinity for one above them. The default searches; override it if there is a formula.
   */
  default double degreeAt(double slope) {
    // Positive doubles are ordered like their bits, so 64 halvings reach the last digit.
    long low = Double.doubleToLongBits(1e-200);
    long high = Double.doubleToLongBits(1e100);
    if (slope(1e-200) >= slope) {
      return 0;
    }
    if (slope(1e100) < slope) {
      return Double.POSITIVE_INFINITY;
    }
    while (high - low > 1) {
      long middle = (low + high) >>> 1;
      if (slope(Double.longBitsToDouble(middle)) < slope) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Double.longBitsToDouble(high);
  }
}
