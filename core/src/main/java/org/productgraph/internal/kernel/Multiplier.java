package org.productgraph.internal.kernel;

import org.productgraph.run.Execution;

/**
 * What computes whole {@link Products}. Each entry is summed by one thread in one order, so the
 * result does not depend on the number of threads.
 */
public interface Multiplier {
  /** Returns "openblas", "vector" or "plain". */
  String name();

  /** Returns the most terms that are summed before they are added to an entry of the result. */
  int longestSum();

  /**
   * Adds A B', over the first {@code depth} columns, to c.
   *
   * @param lower whether only the lower triangle is wanted; entries above it may change too
   */
  void add(Panels a, Panels b, int depth, double[][] c, boolean lower, Execution execution);
}
