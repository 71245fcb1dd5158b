package org.productgraph.internal;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/** A growing list of unordered node pairs with a value each, stored with source below target. */
public final class PairList {
  private int[] sources;
  private int[] targets;
  private double[] values;
  private int count;

  public PairList() {
    this(16);
  }

  public PairList(int capacity) {
    sources = new int[capacity];
    targets = new int[capacity];
    values = new double[capacity];
  }

  public void add(int first, int second, double value) {
    if (count == values.length) {
      resize((int) Math.min(Memory.LONGEST_ARRAY, 16 + count * 3L / 2));
    }
    sources[count] = Math.min(first, second);
    targets[count] = Math.max(first, second);
    values[count++] = value;
  }

  public int count() {
    return count;
  }

  /** Returns the list's own array of sources, cut to length. */
  public int[] sources() {
    resize(count);
    return sources;
  }

  /** Returns the list's own array of targets, cut to length. */
  public int[] targets() {
    resize(count);
    return targets;
  }

  /** Returns the list's own array of values, cut to length. */
  public double[] values() {
    resize(count);
    return values;
  }

  /**
   * Returns the pairs in order of source and target, each once, in linear time.
   *
   * @param size the number of nodes
   * @param merge combines the values of a repeated pair, in the order they were added
   */
  public PairList sorted(int size, DoubleBinaryOperator merge) {
    if (isSorted()) {
      PairList copy = new PairList(0);
      copy.sources = Arrays.copyOf(sources, count);
      copy.targets = Arrays.copyOf(targets, count);
      copy.values = Arrays.copyOf(values, count);
      copy.count = count;
      return copy;
    }
    int[] order = new int[count];
    Arrays.setAll(order, e -> e);
    order = byKey(byKey(order, targets, size), sources, size);
    PairList sorted = new PairList(count);
    for (int e : order) {
      int last = sorted.count - 1;
      if (last >= 0 && sorted.sources[last] == sources[e] && sorted.targets[last] == targets[e]) {
        sorted.values[last] = merge.applyAsDouble(sorted.values[last], values[e]);
      } else {
        sorted.add(sources[e], targets[e], values[e]);
      }
    }
    sorted.resize(sorted.count);
    return sorted;
  }

  /** Receives a pair with its value. */
  @FunctionalInterface
  public interface Visitor {
    void visit(int source, int target, double value);
  }

  public void forEach(Visitor visitor) {
    for (int e = 0; e < count; e++) {
      visitor.visit(sources[e], targets[e], values[e]);
    }
  }

  /** Receives a pair with its values in two lists. */
  @FunctionalInterface
  public interface MergeVisitor {
    void visit(int source, int target, double own, double other);
  }

  /**
   * Visits the pairs of two sorted lists in order, with {@code absent} for a value that one lacks.
   */
  public void merge(PairList other, double absent, MergeVisitor visitor) {
    for (int a = 0, b = 0; a < count || b < other.count; ) {
      long key = Math.min(key(a), other.key(b));
      double own = key(a) == key ? values[a++] : absent;
      visitor.visit(
          (int) (key >> 32), (int) key, own, other.key(b) == key ? other.values[b++] : absent);
    }
  }

  private long key(int e) {
    return e < count ? ((long) sources[e] << 32) | targets[e] : Long.MAX_VALUE;
  }

  private boolean isSorted() {
    for (int e = 1; e < count; e++) {
      if (key(e - 1) >= key(e)) {
        return false;
      }
    }
    return true;
  }

  /** A stable counting sort. */
  private static int[] byKey(int[] order, int[] keys, int size) {
    int[] next = new int[size + 1];
    for (int e : order) {
      next[keys[e] + 1]++;
    }
    for (int key = 0; key < size; key++) {
      next[key + 1] += next[key];
    }
    int[] sorted = new int[order.length];
    for (int e : order) {
      sorted[next[keys[e]]++] = e;
    }
    return sorted;
  }

  private void resize(int capacity) {
    if (capacity != values.length) {
      sources = Arrays.copyOf(sources, capacity);
      targets = Arrays.copyOf(targets, capacity);
      values = Arrays.copyOf(values, capacity);
    }
  }
}
