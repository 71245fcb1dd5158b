package org.productgraph;

/**
 * A setting that not every {@link Learner} can honour. Giving it to one that cannot is an error.
 */
public enum Feature {
  /** Sparsity as a mean degree. */
  DEGREE("a mean degree (`withDegree`)"),
  /** Sparsity as the paper's beta. */
  BETA("beta (`withBeta`)"),
  /** A number of connected components. */
  COMPONENTS("a number of components (`withComponents`)"),
  /** A fixed weight for the rank penalty. */
  GAMMA("gamma (`withGamma`)"),
  /** Regularizers. */
  REGULARIZERS("regularizers (`withRegularizer`)"),
  /** Factors that are given. */
  FIXED("fixed factors (`withFixed`)"),
  /** Pairs that may not be linked. */
  FORBIDDEN("forbidden edges (`withForbidden`)"),
  /** A solver chosen by name. */
  SOLVER("a choice of solver (`withSolver`)");

  private final String phrase;

  Feature(String phrase) {
    this.phrase = phrase;
  }

  String phrase() {
    return phrase;
  }
}
