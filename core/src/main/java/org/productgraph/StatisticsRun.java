package org.productgraph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.productgraph.cluster.SuggestedClusters;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.internal.laplacian.Subgraph;
import org.productgraph.plugin.Choice;
import org.productgraph.problem.Status;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Distance;
import org.productgraph.signal.Statistics;

/**
 * One result of a {@link StatisticsLearner}, with what every such method gets around its own work:
 * suggested numbers of components, the stability of the edges, and the checks on the data.
 */
final class StatisticsRun {
  private final StatisticsLearner learner;
  private final Settings settings;

  StatisticsRun(StatisticsLearner learner, Settings settings) {
    this.learner = learner;
    this.settings = settings;
  }

  LearnedGraph learn(Statistics statistics) {
    requireDistances(statistics);
    Map<String, Integer> counts = suggestedCounts(statistics);
    Settings resolved = withCounts(counts, statistics);
    LearnedGraph graph = learner.learn(statistics, resolved);
    List<String> choices = new ArrayList<>(graph.choices());
    counts.forEach(
        (axis, count) ->
            choices.add(
                Text.format(
                    "The lowest eigenvalues of axis '%s' suggest %s.",
                    axis, Text.count(count, "cluster"))));
    graph = graph.withChoices(choices).withFactors(factor -> withDistance(factor, statistics));
    if (settings.splits() > 0) {
      graph = new Stability(learner, resolved, statistics).addTo(graph);
    }
    return new DataChecks(statistics, settings).applyTo(graph);
  }

  private void requireDistances(Statistics statistics) {
    for (int m = 0; m < settings.axes().size(); m++) {
      String axis = statistics.axes().get(m).name();
      Choice<Distance> asked = settings.distances().get(axis);
      Require.that(
          asked == null || asked.toString().equals(statistics.distance(m)),
          "The distance '%s' is asked of axis '%s', but its statistics are of the distance '%s'."
              + " Gather them with ProductGraphLearner.statistics, or learn from the signals.",
          asked,
          axis,
          statistics.distance(m));
    }
  }

  private static Factor withDistance(Factor factor, Statistics statistics) {
    int m = statistics.axes().indexOf(factor.axis());
    return m < 0 || factor.convergence().status() == Status.FIXED
        ? factor
        : factor.withDistance(statistics.distance(m));
  }

  private Map<String, Integer> suggestedCounts(Statistics statistics) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (AxisSettings axis : settings.axes()) {
      if (axis.awaitsComponents()) {
        counts.put(axis.axis().name(), clusters(neighbours(axis, statistics)));
      }
    }
    return counts;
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
  private Laplacian neighbours(AxisSettings axis, Statistics statistics) {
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

  private Settings withCounts(Map<String, Integer> counts, Statistics statistics) {
    if (counts.isEmpty()) {
      return settings;
    }
    ProductGraphLearner counted = settings.asked();
    for (Map.Entry<String, Integer> count : counts.entrySet()) {
      counted = counted.components(count.getKey(), OptionalInt.of(count.getValue()), true);
    }
    return counted.settingsFor(statistics.axes());
  }
}
