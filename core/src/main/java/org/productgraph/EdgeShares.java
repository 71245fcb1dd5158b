package org.productgraph;

import java.util.HashMap;
import java.util.Map;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.PairValues;
import org.productgraph.internal.Require;

/** A number between 0 and 1 for each edge of a graph, and 0 for all other pairs. */
record EdgeShares(int size, Map<Long, Double> shares) implements PairValues {
  static EdgeShares of(Laplacian graph, PairValues values) {
    Map<Long, Double> shares = new HashMap<>();
    graph.forEachEdge(
        (i, j, weight) -> {
          double share = values.get(i, j);
          Require.that(share >= 0 && share <= 1, "A stability is from 0 to 1, not %s.", share);
          shares.put(key(graph.size(), i, j), share);
        });
    return new EdgeShares(graph.size(), shares);
  }

  /** Returns a number that stands for a pair of nodes, given in either order. */
  private static long key(int size, int first, int second) {
    return (long) Math.max(first, second) * size + Math.min(first, second);
  }

  @Override
  public double get(int first, int second) {
    return shares.getOrDefault(key(size, first, second), 0.0);
  }
}
