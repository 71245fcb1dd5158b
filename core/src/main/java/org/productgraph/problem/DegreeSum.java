package org.productgraph.problem;

import java.util.List;

/** The degree term b d^2 plus any others. */
record DegreeSum(double squared, List<DegreeTerm> others) implements DegreeTerm {
  @Override
  public double value(double degree) {
    double sum = squared * degree * degree;
    for (DegreeTerm term : others) {
      sum += term.value(degree);
    }
    return sum;
  }

  @Override
  public double slope(double degree) {
    double sum = 2 * squared * degree;
    for (DegreeTerm term : others) {
      sum += term.slope(degree);
    }
    return sum;
  }

  @Override
  public double curvature(double degree) {
    double sum = 2 * squared;
    for (DegreeTerm term : others) {
      sum += term.curvature(degree);
    }
    return sum;
  }

  /** A pure square is inverted over all reals, which keeps the dual problem smooth. */
  @Override
  public double degreeAt(double slope) {
    if (others.isEmpty()) {
      return slope / (2 * squared);
    }
    return squared == 0 && others.size() == 1
        ? others.get(0).degreeAt(slope)
        : DegreeTerm.super.degreeAt(slope);
  }
}
