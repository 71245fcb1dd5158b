package org.productgraph.graph;

/**
 * A number for each unordered pair of nodes, such as a distance or a cost. The values need not be
 * stored. Positive infinity marks a pair that can get no edge; NaN is never a value.
 *
 * <p>Implementations are read from several threads at once and must not change.
 *
 * @since 0.1.0
 */
public interface PairValues {
  /**
   * A symmetric function of two different nodes.
   *
   * @since 0.1.0
   */
  @FunctionalInterface
  interface Formula {
    /** Returns the value of a pair. */
    double at(int first, int second);
  }

  /** Returns the number of nodes. */
  int size();

  /** Returns the value of two different nodes, given in either order. */
  double get(int first, int second);

  /**
   * Sets {@code into[other]} to the value of this node and {@code other}, for each lower node.
   * Override it if that can be done faster than pair by pair.
   */
  default void row(int node, double[] into) {
    for (int other = 0; other < node; other++) {
      into[other] = get(node, other);
    }
  }

  /**
   * Promises, if true, that no value is negative. A solver can then rule pairs out by the other
   * costs of a problem without reading this one.
   */
  default boolean isNonNegative() {
    return false;
  }

  /** Returns values computed on demand. */
  static PairValues of(int size, Formula formula) {
    return new FormulaValues(size, formula, false);
  }

  /** Returns values computed on demand that are {@linkplain #isNonNegative never negative}. */
  static PairValues nonNegative(int size, Formula formula) {
    return new FormulaValues(size, formula, true);
  }
}
