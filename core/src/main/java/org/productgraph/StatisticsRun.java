package org.productgraph;

import java.util.HashMap;
import java.util.Map;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Require;
import org.productgraph.internal.checks.Correlations;
import org.productgraph.internal.checks.Stability;
import org.productgraph.plugin.Choice;
import org.productgraph.problem.Status;
import org.productgraph.signal.Distance;
import org.productgraph.signal.GivenMatrix;
import org.productgraph.signal.Statistics;

/**
 * One result of a {@link StatisticsLearner}, with what every such method gets around its own work:
 * suggested clusters, the stability of the edges, and the checks on the data.
 */
record StatisticsRun(StatisticsLearner learner, Settings settings) {
  LearnedGraph learn(Statistics statistics) {
    requireDistances(statistics);
    if (settings.axes().stream().anyMatch(AxisSettings::linksOpposites)) {
      GivenMatrix.requireCorrelations(statistics, "`withOpposites`");
    }
    Clustering clustering = new Clustering(statistics, settings);
    Settings resolved = clustering.resolved();
    LearnedGraph graph =
        clustering
            .describe(learner.learn(statistics, resolved))
            .withFactors(factor -> described(factor, statistics));
    if (settings.splits() > 0) {
      Stability stability = stability(statistics, resolved);
      graph =
          graph
              .withFactors(factor -> withStability(factor, stability))
              .withWarnings(stability.warnings());
    }
    return new ResultChecks(statistics, settings).applyTo(graph);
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

  /** Adds the distance, unless the method has named the one that it used, and any signs. */
  private Factor described(Factor factor, Statistics statistics) {
    int m = statistics.axes().indexOf(factor.axis());
    if (m < 0 || factor.convergence().status() == Status.FIXED) {
      return factor;
    }
    Factor named = factor.withDistance(factor.distance().orElse(statistics.distance(m)));
    if (!settings.axes().get(m).linksOpposites()) {
      return named;
    }
    PairValues distances = statistics.standardizedDistances(m);
    return named.withSigns(
        PairValues.of(distances.size(), (i, j) -> Correlations.of(distances.get(i, j))));
  }

  private Stability stability(Statistics statistics, Settings resolved) {
    return new Stability(
        half -> {
          LearnedGraph graph = learner.learn(half, resolved);
          Map<String, SparseLaplacian> graphs = new HashMap<>();
          graph.factors().forEach(factor -> graphs.put(factor.axis().name(), factor.laplacian()));
          return new Stability.Learned(graphs, graph.isConverged());
        },
        statistics,
        settings.splits(),
        settings.seed(),
        settings.execution());
  }

  private static Factor withStability(Factor factor, Stability stability) {
    if (factor.convergence().status() == Status.FIXED) {
      return factor;
    }
    return stability
        .slivers(factor.axis(), factor.laplacian())
        .map(factor::withWarning)
        .orElse(factor)
        .withStability(stability.shares(factor.axis()));
  }
}
