package org.productgraph.solvers.internal.choice.clusters;

import java.util.Arrays;
import java.util.List;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;

/**
 * The clusters at one resolution.
 *
 * @param agreement how far perturbed copies of the graph give the same clusters; at most 1
 */
record Level(double resolution, Partition clusters, double agreement) {
  /** The typical agreement of the best cut of a chain, a ring, a grid or a random graph. */
  private static final double ARBITRARY = 0.45;

  /**
   * Measures the agreement as the mean of two. Any two cuts of a chain agree on most pairs, but not
   * on where the cuts are. Any two cuts of noise spare the same heavy edges, but group other nodes.
   *
   * @param runs the partition of the graph, followed by those of its copies
   */
  static Level of(double resolution, List<Partition> runs, SparseLaplacian graph) {
    double agreement =
        runs.stream()
            .skip(1)
            .map(copy -> new Overlap(runs.get(0), copy))
            .mapToDouble(overlap -> (overlap.onPairs() + overlap.onEdges(graph)) / 2)
            .average()
            .orElseThrow();
    return new Level(resolution, runs.get(0), agreement);
  }

  int count() {
    return clusters.count();
  }

  /**
   * Weighs how sure the clusters are against how much they say, which is their entropy. Agreement
   * alone would split off one tight group and stop.
   */
  double merit() {
    double entropy =
        Arrays.stream(clusters.groupSizes())
            .mapToDouble(size -> (double) size / clusters.size())
            .map(share -> -share * Math.log(share))
            .sum();
    return (agreement - ARBITRARY) * entropy;
  }

  /** Returns whether fewer than ln n nodes, such as two near copies, lie outside one cluster. */
  boolean isOneButForKnots() {
    int largest = Arrays.stream(clusters.groupSizes()).max().orElseThrow();
    return clusters.size() - largest < Math.max(2, Math.log(clusters.size()));
  }
}
