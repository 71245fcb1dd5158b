package org.productgraph.solvers;

import org.productgraph.problem.DegreeTerm;

/** The degree term that is zero from low to high, and grows as a square outside. */
record SquaredHinge(double low, double high, double weight) implements DegreeTerm {
  private double excess(double degree) {
    return degree - Math.max(low, Math.min(high, degree));
  }

  @Override
  public double value(double degree) {
    return weight * excess(degree) * excess(degree);
  }

  @Override
  public double slope(double degree) {
    return 2 * weight * excess(degree);
  }

  @Override
  public double curvature(double degree) {
    return excess(degree) == 0 ? 0 : 2 * weight;
  }
}
