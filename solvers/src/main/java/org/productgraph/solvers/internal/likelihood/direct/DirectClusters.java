package org.productgraph.solvers.internal.likelihood.direct;

import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.productgraph.AxisSettings;
import org.productgraph.Settings;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.internal.spectral.SpectralClustering;
import org.productgraph.run.Execution;
import org.productgraph.solvers.internal.graph.axis.AxisDistances;
import org.productgraph.solvers.internal.graph.cluster.Affinities;
import org.productgraph.solvers.internal.graph.cluster.ConnectedClusters;

/** The clusters within which a {@link DirectAxis} links its nodes. */
record DirectClusters(AxisSettings axis, AxisDistances data, LinkCosts costs, Settings settings) {
  /** A suggestion of one cluster says that there are none, and so asks for nothing. */
  Optional<Partition> partition() {
    OptionalInt count = data.components();
    if (count.isEmpty() || (axis.suggestsComponents() && axis.components().orElseThrow() == 1)) {
      return Optional.empty();
    }
    data.requireDistinct(count.getAsInt());
    PairValues linkable = PairValues.of(costs.size(), this::costThroughOriginals);
    return axis.clusters()
        .filter(found -> axis.suggestsComponents() || ConnectedClusters.canConnect(found, linkable))
        .or(() -> Optional.of(data.naming(() -> divide(count.getAsInt()))));
  }

  /** Takes each node that is related to nothing out of its cluster, together with its copies. */
  Partition withStraysApart(Partition clusters, BitSet related) {
    int[] labels = clusters.labels();
    for (int node = 0; node < labels.length; node++) {
      if (!related.get(costs.original(node))) {
        labels[node] = clusters.count() + costs.original(node);
      }
    }
    return Partition.of(labels);
  }

  /** Only a positive correlation can be an edge, and a copy is linked where its original is. */
  private double costThroughOriginals(int first, int second) {
    int i = costs.original(first);
    int j = costs.original(second);
    double cost = i == j ? 0 : costs.get(i, j);
    return cost < 2 ? cost : Double.POSITIVE_INFINITY;
  }

  /** Divides the nodes that vary and are no copies. */
  private Partition divide(int components) {
    int[] nodes =
        IntStream.range(0, costs.size())
            .filter(i -> costs.original(i) == i && !data.isOmitted(i))
            .toArray();
    int count = components - (costs.size() - data.nodes());
    PairValues among = PairValues.of(nodes.length, (i, j) -> costs.get(nodes[i], nodes[j]));
    PairValues linkable =
        PairValues.of(nodes.length, (i, j) -> costThroughOriginals(nodes[i], nodes[j]));
    Require.that(
        count <= nodes.length, "Only %s differ from each other.", Text.count(nodes.length, "node"));
    Execution execution = settings.execution();
    SparseLaplacian near = Affinities.of(among, count, settings.seed(), execution);
    Partition groups = ConnectedClusters.of(near, count, linkable, settings.seed(), execution);
    return SpectralClustering.withSingles(groups, nodes, costs.size());
  }
}
