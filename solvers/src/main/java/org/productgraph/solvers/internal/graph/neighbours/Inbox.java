package org.productgraph.solvers.internal.graph.neighbours;

/**
 * Takes offers to the lists of a run of nodes from any thread, and hands them on in batches. One at
 * a time, each offer would fetch its list from memory.
 */
final class Inbox {
  /** The lists of this many nodes fit the second-level cache. */
  static final int NODES = 256;

  private static final int BATCH = 16 * NODES;

  private final Neighbours lists;
  private final int[] nodes = new int[BATCH];
  private final int[] others = new int[BATCH];
  private final double[] values = new double[BATCH];
  private int count;

  Inbox(Neighbours lists) {
    this.lists = lists;
  }

  synchronized void offer(int node, int other, double value) {
    nodes[count] = node;
    others[count] = other;
    values[count++] = value;
    if (count == BATCH) {
      flush();
    }
  }

  synchronized void flush() {
    for (int k = 0; k < count; k++) {
      lists.offer(nodes[k], others[k], values[k]);
    }
    count = 0;
  }
}
