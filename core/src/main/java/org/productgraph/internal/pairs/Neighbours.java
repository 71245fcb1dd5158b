package org.productgraph.internal.pairs;

import java.util.Arrays;
import org.productgraph.graph.PairValues;
import org.productgraph.internal.PairList;
import org.productgraph.internal.Vectors;
import org.productgraph.run.Execution;

/** The lowest few pairs of each node, in ascending order with ties by node number. */
public final class Neighbours {
  /** Lists of the usual lengths are allocated once. */
  private static final int FIRST_CAPACITY = 128;

  private static final int[] NO_NODES = {};
  private static final double[] NO_VALUES = {};

  private final int most;
  private final int[] counts;
  private final int[][] nodes;
  private final double[][] values;
  private final double[] radius;

  /** Starts with empty lists. */
  public Neighbours(int size, int most) {
    this.most = Math.max(1, Math.min(most, size - 1));
    counts = new int[size];
    nodes = new int[size][];
    values = new double[size][];
    Arrays.fill(nodes, NO_NODES);
    Arrays.fill(values, NO_VALUES);
    radius = Vectors.filled(size, Double.MAX_VALUE);
  }

  /** Finds the {@code most} lowest finite pairs of each node. */
  public static Neighbours of(PairValues pairs, int most, Execution execution) {
    return PairSweep.of(pairs).screen(execution).nearest(most, execution).first(most);
  }

  /** Returns lists of at most some length. */
  public Neighbours first(int few) {
    if (few >= most) {
      return this;
    }
    Neighbours shorter = new Neighbours(size(), few);
    for (int node = 0; node < size(); node++) {
      for (int rank = 0; rank < Math.min(few, counts[node]); rank++) {
        shorter.offer(node, node(node, rank), value(node, rank));
      }
    }
    return shorter;
  }

  /** Offers one entry to a node's list. The order of the offers does not matter. */
  public void offer(int node, int other, double value) {
    if (value <= radius[node]) {
      insert(node, other, value);
    }
  }

  private void insert(int node, int other, double value) {
    int at = counts[node];
    if (at == nodes[node].length && at < most) {
      int capacity = Math.min(most, Math.max(FIRST_CAPACITY, 2 * at));
      nodes[node] = Arrays.copyOf(nodes[node], capacity);
      values[node] = Arrays.copyOf(values[node], capacity);
    }
    int[] others = nodes[node];
    double[] sorted = values[node];
    if (at < most) {
      counts[node]++;
    } else {
      at--;
      if (!precedes(value, other, sorted[at], others[at])) {
        return;
      }
    }
    for (; at > 0 && precedes(value, other, sorted[at - 1], others[at - 1]); at--) {
      sorted[at] = sorted[at - 1];
      others[at] = others[at - 1];
    }
    sorted[at] = value;
    others[at] = other;
    if (isFull(node)) {
      radius[node] = sorted[most - 1];
    }
  }

  private static boolean precedes(double value, int node, double otherValue, int otherNode) {
    return value < otherValue || (value == otherValue && node < otherNode);
  }

  /** Takes a node's list from other lists, whatever its length. No offer to it may follow. */
  public void replace(int node, Neighbours other) {
    counts[node] = other.counts[node];
    nodes[node] = other.nodes[node];
    values[node] = other.values[node];
    radius[node] = other.radius[node];
  }

  public int size() {
    return counts.length;
  }

  public int count(int node) {
    return counts[node];
  }

  public int node(int node, int rank) {
    return nodes[node][rank];
  }

  public double value(int node, int rank) {
    return values[node][rank];
  }

  /** Returns the mean of a node's first few values; 0 if it has none. */
  public double mean(int node, int few) {
    return Arrays.stream(values[node], 0, Math.min(few, counts[node])).average().orElse(0);
  }

  /** Returns a value that no unlisted pair of the node is below. */
  public double radius(int node) {
    return radius[node];
  }

  /** Returns whether pairs may have been left out of a node's list for lack of room. */
  public boolean isFull(int node) {
    return counts[node] == most && most < size() - 1;
  }

  /** Returns the first few pairs of each list, sorted. */
  public PairList pairs(int few) {
    PairList pairs = new PairList(size() * Math.min(few, most));
    for (int node = 0; node < size(); node++) {
      for (int rank = 0; rank < Math.min(few, counts[node]); rank++) {
        pairs.add(node, node(node, rank), value(node, rank));
      }
    }
    return pairs.sorted(size(), (first, same) -> first);
  }
}
