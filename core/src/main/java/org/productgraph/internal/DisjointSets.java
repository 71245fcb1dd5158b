package org.productgraph.internal;

import java.util.stream.IntStream;

/** Union-find with path halving. */
public final class DisjointSets {
  private final int[] parent;
  private int count;

  public DisjointSets(int size) {
    parent = IntStream.range(0, size).toArray();
    count = size;
  }

  /** Joins the sets of two members, and returns whether they were apart. */
  public boolean join(int first, int second) {
    int a = root(first);
    int b = root(second);
    if (a == b) {
      return false;
    }
    parent[Math.max(a, b)] = Math.min(a, b);
    count--;
    return true;
  }

  /** Returns the lowest member of a member's set. */
  public int root(int member) {
    int at = member;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** Returns the root of every member. */
  public int[] roots() {
    return IntStream.range(0, parent.length).map(this::root).toArray();
  }

  /** Returns the number of sets. */
  public int count() {
    return count;
  }
}
