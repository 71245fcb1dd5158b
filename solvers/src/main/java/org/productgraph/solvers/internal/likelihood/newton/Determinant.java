package org.productgraph.solvers.internal.likelihood.newton;

import java.util.List;
import java.util.function.UnaryOperator;

/** The log determinant of a precision matrix made of one factor per axis, with its derivatives. */
public interface Determinant {
  /** Returns the log determinant over the matrix's size; minus infinity unless it is definite. */
  double mean();

  /** Returns about how far rounding can move {@link #mean}. */
  double rounding();

  /**
   * Returns the lower triangle of the mean covariance of an axis's fibres, up to terms that no
   * change of the factor can see. It is n times the gradient of {@link #mean}.
   */
  double[][] covariance(int axis);

  /**
   * Returns the lower triangle of a matrix whose distances, squared, are about n times the
   * curvature of {@link #mean} along each pair's weight.
   */
  double[][] curvatureRoot(int axis);

  /**
   * Returns the map from changes in the weights of some pairs to the fall of the distances that
   * {@link #covariance} gives those pairs. Each list has one entry per axis.
   */
  UnaryOperator<List<double[]>> response(List<EdgeVariables> pairs);
}
