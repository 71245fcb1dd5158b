package org.productgraph.internal.pairs;

import java.util.List;
import org.productgraph.graph.PairValues;
import org.productgraph.internal.Parallel;
import org.productgraph.run.Execution;

/** Pair values that can be visited in bulk. */
public interface PairSweep extends PairValues {
  /** Receives part of a node's row. The parts of one row arrive in order, on one worker. */
  @FunctionalInterface
  interface Visitor {
    /**
     * Receives the values of {@code node} with the nodes in [from, to), from {@code values[0]} on.
     */
    void visit(int worker, int node, int from, int to, double[] values);
  }

  /** Returns any pair values as a sweep. */
  static PairSweep of(PairValues values) {
    return values instanceof PairSweep sweep ? sweep : new SummedValues(List.of(values));
  }

  /** Returns the sum of any number of pair values. */
  static PairSweep ofSum(int size, List<PairValues> terms) {
    return terms.size() > 1
        ? new SummedValues(terms)
        : of(terms.isEmpty() ? PairValues.of(size, (i, j) -> 0) : terms.get(0));
  }

  /** Returns whether a sweep computes its values at length, so that it pays to avoid one. */
  default boolean isCostly() {
    return false;
  }

  /** Returns the fastest way to find the low pairs. */
  default Screen screen(Execution execution) {
    return new ExactScreen(this);
  }

  /** Visits each pair once, in the row of its higher node. */
  default void sweep(Execution execution, Visitor visitor) {
    double[][] buffers = new double[Parallel.workers(execution)][size()];
    int rowsPerTask = 64;
    Parallel.forEachRun(
        size(),
        rowsPerTask,
        execution,
        (worker, first, end) -> {
          for (int node = first; node < end; node++) {
            row(node, buffers[worker]);
            visitor.visit(worker, node, 0, node, buffers[worker]);
          }
        });
  }

  /** Visits the whole rows of some nodes. A node's value with itself is meaningless. */
  default void sweep(int[] nodes, Execution execution, Visitor visitor) {
    double[][] buffers = new double[Parallel.workers(execution)][size()];
    Parallel.forEach(
        nodes.length,
        execution,
        (worker, task) -> {
          int node = nodes[task];
          double[] values = buffers[worker];
          row(node, values);
          for (int other = node + 1; other < values.length; other++) {
            values[other] = get(node, other);
          }
          visitor.visit(worker, node, 0, values.length, values);
        });
  }
}
