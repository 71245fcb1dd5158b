package org.productgraph.solvers.internal.likelihood.direct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.productgraph.AxisSettings;
import org.productgraph.Factor;
import org.productgraph.Settings;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.PairList;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.checks.Correlations;
import org.productgraph.problem.Solution;
import org.productgraph.run.Execution;
import org.productgraph.signal.Statistics;
import org.productgraph.solvers.internal.graph.axis.AxisDistances;
import org.productgraph.solvers.internal.graph.axis.AxisRegularizer;
import org.productgraph.solvers.internal.graph.axis.ConvergenceWarning;
import org.productgraph.solvers.internal.graph.axis.DataRules;
import org.productgraph.solvers.internal.graph.cluster.FactorClusters;
import org.productgraph.solvers.internal.graph.learn.DegreeSearch;
import org.productgraph.solvers.internal.likelihood.newton.EdgeVariables;

/**
 * The direct links of one axis, after Slawski and Hein (2015) and Lauritzen, Uhler and Zwiernik
 * (2019). The pairs that are related at all are fitted, and then the weak edges are dropped.
 *
 * <p>With no negative link the maximum exists whenever no correlation is 1, so the correlations
 * need not be definite, nor the readings as many as the nodes.
 */
final class DirectAxis {
  /**
   * Edges are dropped in stages, at these shares of their threshold, since those left then grow.
   */
  private static final double[] STAGES = {0.5, 0.75};

  private interface PairTest {
    boolean test(int first, int second);
  }

  private final Statistics statistics;
  private final int m;
  private final Settings settings;
  private final AxisSettings axis;
  private final AxisDistances data;
  private final PairValues signed;
  private final LinkCosts costs;
  private final Thresholds thresholds;

  DirectAxis(Statistics statistics, int m, Settings settings) {
    this.statistics = statistics;
    this.m = m;
    this.settings = settings;
    axis = settings.axes().get(m);
    data =
        new AxisDistances(
            statistics, m, axis, DataRules.CAUTIOUS.correlating(), settings.execution());
    signed = statistics.standardizedDistances(m);
    costs = new LinkCosts(data, axis);
    thresholds = new Thresholds(statistics, m, data.nodes(), settings);
  }

  /** Learns the graph, and passes on what is worth saying though nothing is wrong. */
  Factor learn(Consumer<String> notes) {
    Optional<Partition> clusters = clusters();
    Fit fit = new Fit(links(allowedPairs(clusters)), settings.solverOptions());
    if (axis.degree().isPresent()) {
      thinToDegree(fit, clusters.isPresent());
    } else {
      dropWeakEdges(fit, clusters.isPresent());
    }
    SparseLaplacian graph = graph(fit);
    if (fit.convergence().status().isSuccess()) {
      AxisRegularizer.requireSatisfied(costs.constraints(), graph, axis.axis());
    }
    remarks(graph).forEach(notes);
    Solution solution =
        Solution.of(graph, fit.convergence()).withParameter("dependence", statistics.dependence(m));
    Factor factor =
        Factor.of(axis.axis(), ConvergenceWarning.addTo(explained(solution)))
            .withDistance(data.name());
    return clusters.isPresent()
        ? FactorClusters.of(factor, clusters.get().count(), settings.seed(), settings.execution())
        : factor;
  }

  /** A number that the user has given holds even for nodes that are related to nothing. */
  private Optional<Partition> clusters() {
    DirectClusters division = new DirectClusters(axis, data, costs, settings);
    return division
        .partition()
        .map(
            found ->
                axis.suggestsComponents()
                    ? division.withStraysApart(found, relatedNodes())
                    : found);
  }

  /** Where edges or clusters are asked for, the pair itself need not be significant. */
  private PairTest allowedPairs(Optional<Partition> clusters) {
    if (clusters.isPresent()) {
      return (i, j) -> clusters.get().label(i) == clusters.get().label(j);
    }
    if (axis.degree().isPresent()) {
      BitSet related = relatedNodes();
      return (i, j) -> related.get(i) && related.get(j);
    }
    return this::isRelated;
  }

  /** The test allows for the pair's overlap, so it takes the correlation without the discount. */
  private boolean isRelated(int first, int second) {
    if (Double.isInfinite(costs.get(first, second))) {
      return false;
    }
    double r = Correlations.of(signed.get(first, second));
    return (axis.linksOpposites() ? Math.abs(r) : r) > thresholds.related(first, second);
  }

  private BitSet relatedNodes() {
    BitSet related = new BitSet();
    for (int node = 0; node < costs.size(); node++) {
      Execution.checkInterrupted();
      for (int other = 0; other < costs.size() && !related.get(node); other++) {
        related.set(node, other != node && isRelated(node, other));
      }
    }
    return related;
  }

  private Links links(PairTest allowed) {
    PairList pairs = new PairList();
    for (int j = 0; j < costs.size(); j++) {
      Execution.checkInterrupted();
      for (int i = 0; i < j; i++) {
        double cost = costs.get(i, j);
        if (Correlations.of(cost) > 0 && allowed.test(i, j)) {
          pairs.add(i, j, cost);
        }
      }
    }
    int[] sources = pairs.sources();
    int[] targets = pairs.targets();
    double[] signs =
        IntStream.range(0, sources.length)
            .mapToDouble(
                e ->
                    axis.linksOpposites() && Correlations.of(signed.get(sources[e], targets[e])) < 0
                        ? -1
                        : 1)
            .toArray();
    double[] ridges = new double[sources.length];
    if (axis.linksOpposites()) {
      Arrays.setAll(ridges, e -> ridge(sources[e], targets[e]));
    }
    return new Links(
        new EdgeVariables(costs.size(), sources, targets), pairs.values(), signs, ridges);
  }

  /**
   * With links of both signs the likelihood need not have a maximum, as when shares add up to 1. A
   * link's weight times its cost is about 1 at most, so this prior is worth one of its readings.
   */
  private double ridge(int first, int second) {
    return Math.pow(costs.get(first, second), 2) / statistics.sharedFibres(m, first, second);
  }

  private void dropWeakEdges(Fit fit, boolean clustered) {
    for (double share : STAGES) {
      fit.keep(strongEdges(fit, share, clustered));
    }
    boolean dropped = true;
    while (dropped) {
      dropped = fit.keep(strongEdges(fit, 1, clustered));
    }
  }

  /**
   * A node with a near twin, or one of many alike, has only small partial correlations. So the
   * edges that hold related nodes together are spared.
   */
  private BitSet strongEdges(Fit fit, double share, boolean clustered) {
    BitSet forest = fit.forest();
    Links links = fit.links();
    BitSet kept = new BitSet();
    for (int e = 0; e < links.count(); e++) {
      double spared = clustered ? 0 : thresholds.least();
      double needed = forest.get(e) ? spared : thresholds.direct(links.source(e), links.target(e));
      kept.set(e, fit.partial(e) > share * needed);
    }
    return kept;
  }

  private void thinToDegree(Fit fit, boolean clustered) {
    long wanted =
        Math.round(axis.degree().orElseThrow() * data.nodes() / 2) - costs.copies().size();
    for (double share : STAGES) {
      fit.keep(heaviestEdges(fit, Math.round(wanted / share), clustered));
    }
    fit.keep(heaviestEdges(fit, wanted, clustered));
  }

  private BitSet heaviestEdges(Fit fit, long count, boolean clustered) {
    BitSet kept = clustered ? fit.forest() : new BitSet();
    double[] lightness =
        IntStream.range(0, fit.links().count()).mapToDouble(e -> -fit.partial(e)).toArray();
    long room = count - kept.cardinality();
    for (int e : Vectors.order(lightness)) {
      if (room > 0 && !kept.get(e) && fit.partial(e) > thresholds.least()) {
        kept.set(e);
        room--;
      }
    }
    return kept;
  }

  private SparseLaplacian graph(Fit fit) {
    SparseLaplacian.Builder graph = SparseLaplacian.builder(costs.size());
    Links links = fit.links();
    for (int e = 0; e < links.count(); e++) {
      graph.add(links.source(e), links.target(e), fit.partial(e));
    }
    costs.copies().forEach(copy -> graph.add(costs.original(copy), copy, 1));
    return graph.build();
  }

  private Solution explained(Solution solution) {
    Solution explained = data.explainData(solution);
    List<Integer> copies = costs.copies();
    if (!copies.isEmpty()) {
      explained =
          explained.withWarning(
              Text.format(
                  "Some nodes are duplicates of earlier ones, or nearly, and are linked to those"
                      + " alone, with a weight of 1: %s.",
                  data.subject(copies)));
    }
    return axis.degree().isEmpty()
        ? explained
        : new DegreeSearch(data.nodes(), axis.degree().getAsDouble())
            .explain(explained, "the estimate has no more edges, or needs them for its clusters");
  }

  private List<String> remarks(SparseLaplacian graph) {
    List<String> remarks = new ArrayList<>();
    String name = axis.axis().name();
    if (statistics.dependence(m) > 1) {
      remarks.add(
          Text.format(
              "The readings of axis '%s' depend on each other, so its %,d count as %,.0f.",
              name, statistics.fibres(m), statistics.fibres(m) / statistics.dependence(m)));
    }
    List<Integer> alone = data.isolatedByChoice(graph);
    if (!alone.isEmpty()) {
      remarks.add(
          Text.format(
              "Axis '%s' has %s that the data does not clearly link to any other: %s.",
              name, Text.count(alone.size(), "node"), data.subject(alone)));
    }
    return remarks;
  }
}
