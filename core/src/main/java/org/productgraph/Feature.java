package org.productgraph;

/**
 * A setting that not every {@link Learner} can honour. Giving it to one that cannot is an error.
 */
public enum Feature {
  /** Sparsity as a mean degree. */
  DEGREE("a mean degree (--degree)"),
  /** Sparsity as the paper's beta. */
  BETA("beta (--beta)"),
  /** A number of connected components. */
  COMPONENTS("a number of components (--components)"),
  /** A fixed weight for the rank penalty. */
  GAMMA("gamma (--gamma)"),
  /** Regularizers. */
  REGULARIZERS("regularizers (--regularizer)"),
  /** Factors that are given. */
  FIXED("fixed factors (--fix)"),
  /** Pairs that may not be linked. */
  FORBIDDEN("forbidden edges (--forbid)"),
  /** A solver chosen by name. */
  SOLVER("a choice of solver (--solver)");

  private final String phrase;

  Feature(String phrase) {
    this.phrase = phrase;
  }

  String phrase() {
    return phrase;
  }
}
