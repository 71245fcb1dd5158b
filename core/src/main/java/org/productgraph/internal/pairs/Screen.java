package org.productgraph.internal.pairs;

import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.productgraph.run.Execution;

/** Finds the low pairs among some pair values, which may be done without computing the others. */
public interface Screen {
  /** Receives pairs. Those with the same {@code node} arrive in a fixed order, never at once. */
  @FunctionalInterface
  interface Hits {
    void found(int node, int other, double value);

    /**
     * Returns a number, at most 0, that may fall as a node's pairs arrive. A pair of this node may
     * be left out if its value, less its allowances, is above that.
     */
    default double limit(int node) {
      return 0;
    }

    /** Returns a receiver with a {@link #limit}. */
    static Hits limited(Hits hits, IntToDoubleFunction limits) {
      return new Hits() {
        @Override
        public void found(int node, int other, double value) {
          hits.found(node, other, value);
        }

        @Override
        public double limit(int node) {
          return limits.applyAsDouble(node);
        }
      };
    }
  }

  /**
   * Returns whether some nodes are over a quarter of all, when it is cheaper to search all pairs.
   * Their rows would hold the pairs among them twice, and be read out of their order in memory.
   */
  static boolean searchesAll(BitSet nodes, int size) {
    return nodes.cardinality() > size / 4;
  }

  /** Returns a screen in which some nodes have no pairs. */
  Screen without(BitSet nodes);

  /** Lists each node's lowest finite pairs: that many, or more where more cost next to nothing. */
  Neighbours nearest(int fewest, Execution execution);

  /**
   * Reports once each pair that has one of some nodes, and a value below {@code allowance[i] +
   * allowance[j]}. It may report other pairs of these nodes too.
   */
  void findBelow(BitSet nodes, double[] allowance, Execution execution, Hits hits);
}
