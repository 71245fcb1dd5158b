package org.productgraph.solvers.internal.choice.clusters;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.laplacian.Subgraph;
import org.productgraph.internal.pairs.Neighbours;
import org.productgraph.internal.spectral.SpectralClustering;
import org.productgraph.solvers.internal.graph.cluster.Affinities;

/**
 * The graph in which Leiden seeks clusters.
 *
 * @param graph has only the nodes with a neighbour
 * @param nodes their positions on the axis
 * @param size the length of the axis
 */
@SuppressWarnings("ArrayRecordComponent")
record NeighbourGraph(SparseLaplacian graph, int[] nodes, int size) {
  /**
   * Links each node to a few of its listed neighbours. Some nodes are near to all, and would tie
   * the clusters together. So a neighbour counts at its distance less half its mean distance from
   * its own nearest.
   */
  static NeighbourGraph of(Neighbours listed, int few) {
    int size = listed.size();
    double[] reaches =
        IntStream.range(0, size).mapToDouble(node -> listed.mean(node, few)).toArray();
    Neighbours nearest = new Neighbours(size, few + 1);
    for (int node = 0; node < size; node++) {
      for (int rank = 0; rank < listed.count(node); rank++) {
        int other = listed.node(node, rank);
        nearest.offer(node, other, listed.value(node, rank) - reaches[other] / 2);
      }
    }
    SparseLaplacian whole = Affinities.graph(nearest);
    int[] linked = Subgraph.linkedNodes(whole);
    return new NeighbourGraph(Subgraph.induced(whole, linked), linked, size);
  }

  /** Extends clusters of the graph to the axis, with each other node as a group of its own. */
  Partition onAxis(Partition clusters) {
    return SpectralClustering.withSingles(clusters, nodes, size);
  }

  /** Returns the groups that the graph's nodes have in a partition of the axis. */
  Partition inGraph(Partition groups) {
    return Partition.of(Arrays.stream(nodes).map(groups::label).toArray());
  }
}
