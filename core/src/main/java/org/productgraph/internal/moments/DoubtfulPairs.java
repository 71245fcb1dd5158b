package org.productgraph.internal.moments;

import java.util.BitSet;
import org.productgraph.internal.Parallel;
import org.productgraph.run.Execution;

/** The pairs that {@link Cancellation} may have spoiled, to be summed again from differences. */
final class DoubtfulPairs {
  /** Fibres copied at once: two nodes' values then take half of a first-level cache. */
  private static final int RUN = 1024;

  /** For each node, its doubtful partners among the lower nodes. */
  private final BitSet[] partners;

  private final int[] nodes;

  DoubtfulPairs(BitSet[] partners) {
    this.partners = partners;
    BitSet involved = new BitSet();
    for (int node = 0; node < partners.length; node++) {
      if (!partners[node].isEmpty()) {
        involved.set(node);
        involved.or(partners[node]);
      }
    }
    nodes = involved.stream().toArray();
  }

  boolean isEmpty() {
    return nodes.length == 0;
  }

  /** Adds these pairs' squared differences over some fibres to a lower triangle. */
  void add(Fibres fibres, double[][] sums, Execution execution) {
    double[][] values = new double[partners.length][];
    for (int node : nodes) {
      values[node] = new double[Math.min(RUN, fibres.count())];
    }
    for (int offset = 0; offset < fibres.count(); offset += RUN) {
      Fibres run = fibres.slice(offset, Math.min(RUN, fibres.count() - offset));
      run.copyNodes(nodes, values, 0);
      Parallel.forEach(
          nodes.length,
          execution,
          (worker, k) -> {
            int node = nodes[k];
            partners[node].stream()
                .forEach(
                    other ->
                        sums[node][other] +=
                            Cancellation.directSum(values[node], values[other], run.count()));
          });
    }
  }
}
