package org.productgraph.solvers.internal.neighbours;

import java.util.Arrays;
import org.productgraph.graph.PairValues;
import org.productgraph.internal.PairList;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.pairs.PairSweep;
import org.productgraph.run.Execution;

/** The lowest few pairs of each node, in ascending order with ties by node number. */
public final class Neighbours {
  private final int most;
  private final int[] counts;
  private final int[] nodes;
  private final double[] values;
  private final double[] radius;

  /** Starts with empty lists. */
  public Neighbours(int size, int most) {
    this.most = most;
    counts = new int[size];
    nodes = new int[Math.multiplyExact(size, most)];
    values = new double[nodes.length];
    radius = Vectors.filled(size, Double.MAX_VALUE);
  }

  /** Finds the {@code most} lowest finite pairs of each node in one sweep. */
  public static Neighbours of(PairValues pairs, int most, Execution execution) {
    Neighbours[] parts = perWorker(pairs.size(), most, execution);
    PairSweep.of(pairs)
        .sweep(
            execution,
            (worker, node, from, to, values) -> parts[worker].offer(node, from, to, values));
    return merge(parts);
  }

  static Neighbours[] perWorker(int size, int most, Execution execution) {
    Neighbours[] parts = new Neighbours[Parallel.workers(execution)];
    Arrays.setAll(parts, worker -> new Neighbours(size, Math.max(1, Math.min(most, size - 1))));
    return parts;
  }

  static Neighbours merge(Neighbours[] parts) {
    Neighbours all = parts[0];
    for (int p = 1; p < parts.length; p++) {
      for (int node = 0; node < all.counts.length; node++) {
        for (int rank = 0; rank < parts[p].counts[node]; rank++) {
          all.insert(node, parts[p].node(node, rank), parts[p].value(node, rank));
        }
      }
    }
    return all;
  }

  /** Offers part of a row to both ends of each pair. */
  void offer(int node, int from, int to, double[] row) {
    for (int other = to - 1; other >= from; other--) {
      double value = row[other - from];
      if (value <= radius[node]) {
        insert(node, other, value);
      }
      if (value <= radius[other]) {
        insert(other, node, value);
      }
    }
  }

  /** Offers one entry to a node's list. */
  public void offer(int node, int other, double value) {
    if (value <= radius[node]) {
      insert(node, other, value);
    }
  }

  private void insert(int node, int other, double value) {
    int first = node * most;
    int at = first + counts[node];
    if (counts[node] < most) {
      counts[node]++;
    } else if (!precedes(value, other, --at)) {
      return;
    }
    for (; at > first && precedes(value, other, at - 1); at--) {
      values[at] = values[at - 1];
      nodes[at] = nodes[at - 1];
    }
    values[at] = value;
    nodes[at] = other;
    if (counts[node] == most) {
      radius[node] = values[first + most - 1];
    }
  }

  private boolean precedes(double value, int other, int slot) {
    return value < values[slot] || (value == values[slot] && other < nodes[slot]);
  }

  public int size() {
    return counts.length;
  }

  public int count(int node) {
    return counts[node];
  }

  public int node(int node, int rank) {
    return nodes[node * most + rank];
  }

  public double value(int node, int rank) {
    return values[node * most + rank];
  }

  /** Returns a value that no unlisted pair of the node is below. */
  double radius(int node) {
    return most >= size() - 1 ? Double.MAX_VALUE : radius[node];
  }

  /** Returns where one node stands in another's list, or -1. */
  int rankOf(int owner, int member) {
    for (int rank = 0; rank < counts[owner]; rank++) {
      if (nodes[owner * most + rank] == member) {
        return rank;
      }
    }
    return -1;
  }

  /** Returns the first few pairs of each list, sorted. */
  PairList pairs(int few) {
    PairList pairs = new PairList(size() * Math.min(few, most));
    for (int node = 0; node < size(); node++) {
      for (int rank = 0; rank < Math.min(few, counts[node]); rank++) {
        pairs.add(node, node(node, rank), value(node, rank));
      }
    }
    return pairs.sorted(size(), (first, same) -> first);
  }
}
