package org.productgraph.graph;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.productgraph.internal.Require;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Text;
import org.productgraph.run.InvalidInputException;

/**
 * A division of nodes into groups, which are numbered from 0 in order of their first node.
 *
 * @since 0.1.0
 */
public final class Partition {
  private final int[] labels;
  private final int count;

  private Partition(int[] labels, int count) {
    this.labels = labels;
    this.count = count;
  }

  /** Groups the nodes that have the same label. */
  public static Partition of(int... labels) {
    Map<Integer, Integer> numbers = new HashMap<>();
    int[] renumbered = new int[labels.length];
    for (int i = 0; i < labels.length; i++) {
      int next = numbers.size();
      renumbered[i] = numbers.computeIfAbsent(labels[i], label -> next);
    }
    return new Partition(renumbered, numbers.size());
  }

  /**
   * Returns the partition of a Cartesian product that has a group for each combination of the
   * factors' groups. Its nodes are numbered as in {@link KroneckerSum}.
   *
   * @throws InvalidInputException if there is no factor, or the product would have more nodes than
   *     an array can hold
   */
  public static Partition product(List<Partition> factors) {
    Shape shape = Shape.of(factors, Partition::size);
    int[] labels = new int[shape.cells()];
    int count = 1;
    for (int axis = 0; axis < factors.size(); axis++) {
      Partition factor = factors.get(axis);
      count *= factor.count;
      for (int cell = 0; cell < labels.length; cell++) {
        labels[cell] = labels[cell] * factor.count + factor.labels[shape.coordinate(cell, axis)];
      }
    }
    return new Partition(labels, count);
  }

  /** Returns the number of nodes. */
  public int size() {
    return labels.length;
  }

  /** Returns the number of groups. */
  public int count() {
    return count;
  }

  /**
   * Returns the group of a node.
   *
   * @throws IndexOutOfBoundsException if there is no such node
   */
  public int label(int node) {
    return labels[node];
  }

  /** Returns the group of every node. */
  public int[] labels() {
    return labels.clone();
  }

  /** Returns the number of nodes in each group. */
  public int[] groupSizes() {
    int[] sizes = new int[count];
    for (int label : labels) {
      sizes[label]++;
    }
    return sizes;
  }

  /**
   * Returns a row for each of the first {@code most} groups. It has the same value at all nodes of
   * the group and zero elsewhere, and its squares add up to 1.
   *
   * @throws InvalidInputException if {@code most} is negative
   */
  public double[][] indicators(int most) {
    Require.nonNegative("The number of groups", most);
    int[] sizes = groupSizes();
    double[][] vectors = new double[Math.min(most, count)][labels.length];
    for (int i = 0; i < labels.length; i++) {
      if (labels[i] < vectors.length) {
        vectors[labels[i]][i] = 1 / Math.sqrt(sizes[labels[i]]);
      }
    }
    return vectors;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Partition partition && Arrays.equals(labels, partition.labels);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(labels);
  }

  @Override
  public String toString() {
    return Text.count(labels.length, "node") + " in " + Text.count(count, "group");
  }
}
