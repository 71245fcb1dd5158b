package org.productgraph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.plugin.Choice;
import org.productgraph.problem.Status;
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
        counts.put(axis.axis().name(), ClusterCount.of(axis, statistics, settings));
      }
    }
    return counts;
  }

  private Settings withCounts(Map<String, Integer> counts, Statistics statistics) {
    if (counts.isEmpty()) {
      return settings;
    }
    ProductGraphLearner counted = settings.asked();
    for (Map.Entry<String, Integer> count : counts.entrySet()) {
      counted =
          counted.with(
              AxisChange.components(count.getKey(), OptionalInt.of(count.getValue()), true));
    }
    return counted.settingsFor(statistics.axes());
  }
}
