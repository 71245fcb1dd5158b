package org.productgraph;

/**
 * A setting that not every {@link Learner} can honour. Giving it to one that cannot is an error.
 *
 * @since 0.1.0
 */
public enum Feature {
  /** The number of edges, given as a mean number of neighbours per node. */
  DEGREE("a mean degree (`withDegree`)"),
  /** The number of edges, set through the objective's parameter beta. */
  BETA("beta (`withBeta`)"),
  /** A number of connected components. */
  COMPONENTS("a number of components (`withComponents`)"),
  /** A fixed weight for the penalty that parts the components. */
  GAMMA("gamma (`withGamma`)"),
  /** Regularizers. */
  REGULARIZERS("regularizers (`withRegularizer`)"),
  /** Factors that are given. */
  FIXED("fixed factors (`withFixed`)"),
  /** Pairs that may not be linked. */
  FORBIDDEN("forbidden edges (`withForbidden`)"),
  /** A solver chosen by name. */
  SOLVER("a choice of solver (`withSolver`)"),
  /**
   * Edges between nodes that mirror each other.
   *
   * @since 0.3.0
   */
  OPPOSITES("opposites (`withOpposites`)");

  private final String phrase;

  Feature(String phrase) {
    this.phrase = phrase;
  }

  String phrase() {
    return phrase;
  }
}
