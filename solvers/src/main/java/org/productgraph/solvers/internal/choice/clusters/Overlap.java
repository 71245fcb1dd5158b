package org.productgraph.solvers.internal.choice.clusters;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;

/** How two partitions of the same nodes overlap. */
final class Overlap {
  private final Partition first;
  private final Partition second;

  /** The number of nodes in each pair of groups that shares any. */
  private final Map<Long, Integer> shared = new HashMap<>();

  Overlap(Partition first, Partition second) {
    this.first = first;
    this.second = second;
    for (int node = 0; node < first.size(); node++) {
      shared.merge(cell(node), 1, Integer::sum);
    }
  }

  private long cell(int node) {
    return (long) first.label(node) * second.count() + second.label(node);
  }

  /**
   * Returns their agreement on which pairs of nodes are together, which is the adjusted Rand index
   * of Hubert and Arabie (1985).
   */
  double onPairs() {
    return beyondChance(
        pairs(Arrays.stream(first.groupSizes())),
        pairs(Arrays.stream(second.groupSizes())),
        pairs(shared.values().stream().mapToInt(Integer::intValue)),
        pairs(IntStream.of(first.size())));
  }

  private static double pairs(IntStream sizes) {
    return (double) sizes.mapToLong(size -> size * (size - 1L) / 2).sum();
  }

  /** Returns their agreement on which edges of a graph are cut, each counted by its weight. */
  double onEdges(SparseLaplacian graph) {
    double[] cut = new double[3];
    graph.forEachEdge(
        (i, j, weight) -> {
          boolean byFirst = first.label(i) != first.label(j);
          boolean bySecond = second.label(i) != second.label(j);
          cut[0] += byFirst ? weight : 0;
          cut[1] += bySecond ? weight : 0;
          cut[2] += byFirst && bySecond ? weight : 0;
        });
    return beyondChance(cut[0], cut[1], cut[2], graph.trace() / 2);
  }

  /** Cohen's kappa of two choices from some things: 1 if they are the same, and 0 by chance. */
  private static double beyondChance(double one, double other, double both, double all) {
    double chance = one * other / all;
    return one == both && other == both ? 1 : (both - chance) / ((one + other) / 2 - chance);
  }

  /** Returns the nodes whose first group is the most common one within their second group. */
  BitSet inMajority() {
    int[] most = new int[second.count()];
    shared.forEach(
        (cell, nodes) -> {
          int group = (int) (cell % second.count());
          most[group] = Math.max(most[group], nodes);
        });
    BitSet nodes = new BitSet();
    for (int node = 0; node < first.size(); node++) {
      nodes.set(node, shared.getOrDefault(cell(node), 0) == most[second.label(node)]);
    }
    return nodes;
  }
}
