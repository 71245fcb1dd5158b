package org.productgraph.problem;

/**
 * How a solve ended.
 *
 * @since 0.1.0
 */
public enum Status {
  /** The stopping rule was met. */
  CONVERGED,
  /** The iteration limit came first. */
  ITERATION_LIMIT,
  /** No further progress was possible in double precision. */
  STALLED,
  /** The graph was given, not solved for. */
  FIXED;

  /** Returns whether the result can be used as it is: converged or fixed. */
  public boolean isSuccess() {
    return this == CONVERGED || this == FIXED;
  }
}
