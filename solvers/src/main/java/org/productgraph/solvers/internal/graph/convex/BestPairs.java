package org.productgraph.solvers.internal.graph.convex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.productgraph.internal.PairList;
import org.productgraph.internal.Vectors;

/** Keeps, for each node, about the lowest-ranked of the pairs offered for it. */
final class BestPairs {
  private final int keep;
  private final @Nullable Row[] rows;

  /** Keeps between {@code keep} and twice as many pairs per node, the lowest among them. */
  BestPairs(int size, int keep) {
    this.keep = keep;
    rows = new Row[size];
  }

  /** Offers a pair. Calls for different nodes may run at once. */
  void offer(int node, int other, double cost, double rank) {
    Row row = rows[node];
    if (row == null) {
      row = new Row();
      rows[node] = row;
    }
    row.offer(other, cost, rank);
  }

  /** Returns the rank that a node's pair must be below to be kept. It only falls. */
  double bar(int node) {
    Row row = rows[node];
    return row == null ? Double.POSITIVE_INFINITY : row.bar;
  }

  long count() {
    return Arrays.stream(rows).mapToLong(row -> row == null ? 0 : row.count).sum();
  }

  PairList pairs() {
    PairList pairs = new PairList((int) count());
    for (int node = 0; node < rows.length; node++) {
      Row row = rows[node];
      for (int k = 0; row != null && k < row.count; k++) {
        pairs.add(node, row.others[k], row.costs[k]);
      }
    }
    return pairs;
  }

  private final class Row {
    int[] others = new int[4];
    double[] costs = new double[4];
    double[] ranks = new double[4];
    int count;
    double bar = Double.POSITIVE_INFINITY;

    void offer(int other, double cost, double rank) {
      if (rank >= bar) {
        return;
      }
      if (count == others.length) {
        others = Arrays.copyOf(others, 2 * count);
        costs = Arrays.copyOf(costs, 2 * count);
        ranks = Arrays.copyOf(ranks, 2 * count);
      }
      others[count] = other;
      costs[count] = cost;
      ranks[count++] = rank;
      if (count == 2 * keep) {
        halve();
      }
    }

    private void halve() {
      bar = Vectors.select(Arrays.copyOf(ranks, count), keep - 1);
      int ties = keep;
      for (int k = 0; k < count; k++) {
        ties -= ranks[k] < bar ? 1 : 0;
      }
      int kept = 0;
      for (int k = 0; k < count; k++) {
        if (ranks[k] < bar || (ranks[k] == bar && ties-- > 0)) {
          others[kept] = others[k];
          costs[kept] = costs[k];
          ranks[kept++] = ranks[k];
        }
      }
      count = kept;
    }
  }
}
