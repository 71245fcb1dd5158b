package org.productgraph.internal.pairs;

import org.productgraph.run.Execution;

/**
 * Finds the low pairs among some pair values, which may be done without computing the others.
 *
 * <p>A pair's <em>shifted</em> value is its value less the shifts of its two nodes.
 */
public interface Screen {
  /** Receives pairs. Those with the same {@code node} arrive in a fixed order, never at once. */
  @FunctionalInterface
  interface Hits {
    void found(int node, int other, double value);
  }

  /**
   * Returns, for each node, about the {@code rank}-th lowest of its shifted values with the other
   * nodes of a sample, or {@link Double#MAX_VALUE} if fewer are finite.
   */
  double[] lowQuantiles(int[] sample, int rank, double[] shifts, Execution execution);

  /**
   * Reports once, with its exact value and its higher node first, each pair whose shifted value is
   * at most the limit of either node. It may report others too.
   */
  void findBelow(double[] shifts, double[] limits, Execution execution, Hits hits);

  /** Reports likewise, for each of some nodes, its pairs that are within its own limit. */
  void findBelow(int[] nodes, double[] shifts, double[] limits, Execution execution, Hits hits);
}
