package org.productgraph;

import java.util.stream.IntStream;
import org.productgraph.cluster.SuggestedClusters;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.laplacian.Subgraph;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Statistics;

/** The number of clusters that the data suggests for an axis. */
final class ClusterCount {
  private ClusterCount() {}

  static int of(AxisSettings axis, Statistics statistics, Settings settings) {
    return clusters(neighbours(axis, statistics, settings));
  }

  /**
   * Counts the clusters of at least ln n nodes. A smaller knot, such as two near twins, stands
   * apart in a neighbour graph of any data and hides the gap behind it, so it is taken out first.
   */
  private static int clusters(Laplacian whole) {
    double fewest = Math.max(2, Math.log(Subgraph.linkedNodes(whole).length));
    Laplacian graph = whole;
    while (graph.edgeCount() > 0) {
      Partition groups = SuggestedClusters.of(graph).divide();
      int[] sizes = groups.groupSizes();
      int[] kept =
          IntStream.range(0, graph.size())
              .filter(node -> sizes[groups.label(node)] >= fewest)
              .toArray();
      if (kept.length == graph.size()) {
        return groups.count();
      }
      if (kept.length == 0) {
        break;
      }
      graph = Subgraph.induced(graph, kept);
    }
    return 1;
  }

  /**
   * Returns the graph that a count is read from, whatever the method. It links every node to its
   * nearest ones alone, whereas a likelihood must join even unrelated clusters to explain them.
   */
  private static Laplacian neighbours(AxisSettings axis, Statistics statistics, Settings settings) {
    String name = axis.axis().name();
    ProductGraphLearner near =
        ProductGraphLearner.defaults()
            .withMethod("pgl:constant=omit,overlap=discount")
            .withRegularizer("log-degree")
            .withDataChecks(false)
            .withRegistry(settings.solverOptions().registry())
            .withExecution(settings.execution());
    for (Axis other : statistics.axes()) {
      if (!other.name().equals(name)) {
        near = near.withFixed(other.name(), SparseLaplacian.builder(other.size()).build());
      }
    }
    if (axis.forbidden().isPresent()) {
      near = near.withForbidden(name, axis.forbidden().get());
    }
    return near.learn(statistics).factor(name).laplacian();
  }
}
