package org.productgraph.problem;

/** The degree term -alpha log d. */
record LogBarrier(double alpha) implements DegreeTerm {
  @Override
  public double value(double degree) {
    return -alpha * Math.log(degree);
  }

  @Override
  public double slope(double degree) {
    return -alpha / degree;
  }

  @Override
  public double curvature(double degree) {
    return alpha / (degree * degree);
  }

  @Override
  public double degreeAt(double slope) {
    return slope < 0 ? -alpha / slope : Double.POSITIVE_INFINITY;
  }
}
