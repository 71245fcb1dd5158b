package org.productgraph.solvers.internal.choice.count;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.productgraph.AxisSettings;
import org.productgraph.ProductGraphLearner;
import org.productgraph.Settings;
import org.productgraph.cluster.SuggestedClusters;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.checks.ClusterCounter;
import org.productgraph.internal.laplacian.Subgraph;
import org.productgraph.plugin.Registry;
import org.productgraph.plugin.internal.BuiltIn;
import org.productgraph.run.Execution;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Statistics;
import org.productgraph.solvers.internal.graph.axis.AxisDistances;
import org.productgraph.solvers.internal.graph.axis.DataRules;
import org.productgraph.solvers.internal.graph.learn.AxisLearner;

/** The number of clusters that the data suggests for an axis. */
public final class ClusterCount extends BuiltIn implements ClusterCounter {
  public ClusterCount() {
    super(NAME, "the gap in the lowest eigenvalues of a graph of near neighbours");
  }

  /**
   * The count is read from a graph that links every node to its nearest ones alone, whatever the
   * method. A likelihood must join even unrelated clusters to explain them.
   */
  @Override
  public int count(
      Statistics statistics,
      int axis,
      Optional<SparseLaplacian> forbidden,
      boolean opposites,
      Registry registry,
      Execution execution) {
    Axis nodes = statistics.axes().get(axis);
    ProductGraphLearner near =
        ProductGraphLearner.defaults()
            .withRegistry(registry)
            .withExecution(execution)
            .withRegularizer("log-degree");
    near = opposites ? near.withOpposites(nodes.name()) : near;
    near = forbidden.isPresent() ? near.withForbidden(nodes.name(), forbidden.get()) : near;
    Settings settings = near.settingsFor(List.of(nodes));
    AxisSettings ofAxis = settings.axes().get(0);
    AxisDistances distances =
        new AxisDistances(statistics, axis, ofAxis, DataRules.CAUTIOUS, execution);
    return clusters(
        new AxisLearner(distances, ofAxis, settings.solverOptions()).learn().laplacian());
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
}
