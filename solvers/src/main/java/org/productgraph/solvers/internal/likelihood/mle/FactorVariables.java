package org.productgraph.solvers.internal.likelihood.mle;

import org.productgraph.Factor;
import org.productgraph.Settings;
import org.productgraph.problem.Convergence;
import org.productgraph.solvers.internal.likelihood.newton.EdgeVariables;

/**
 * One axis's share of the likelihood's variables. They are in a unit that makes distances about 1,
 * and nodes without readings are left out.
 */
interface FactorVariables {
  /** Returns the pairs that make up the factor; for a fixed factor they are not variables. */
  EdgeVariables pairs();

  /** Returns the number of variables, which are one run of the likelihood's. */
  int count();

  /** Returns the number of the factor's eigenvalues that are zero. */
  int nullity();

  /** Returns the cost of each variable: a distance, plus any regularizer's. */
  double[] costs();

  /**
   * Writes weights of the right order of magnitude, given this axis's share of the precision: for
   * every pair if {@code complete}, and otherwise for a few.
   */
  void start(double[] x, double share, boolean complete);

  /** Returns how the factor's weights follow from the likelihood's variables. */
  WeightMap weights();

  /**
   * Returns the value of the regularizers that are not costs, and adds their gradient times a
   * factor.
   */
  default double regularize(double[] x, double factor, double[] gradient) {
    return 0;
  }

  default boolean isRegularized() {
    return false;
  }

  /**
   * Returns these variables at another offset, cut into the clusters of the estimate x if any were
   * asked for.
   */
  FactorVariables clustered(double[] x, int offset, Settings settings);

  Factor factor(double[] x, Convergence convergence, Settings settings);
}
