package org.productgraph.solvers.internal.likelihood.mle;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.productgraph.Factor;
import org.productgraph.Feature;
import org.productgraph.LearnedGraph;
import org.productgraph.SelectionScore;
import org.productgraph.Settings;
import org.productgraph.StatisticsLearner;
import org.productgraph.internal.checks.ClusterFinder;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.Parameter;
import org.productgraph.plugin.internal.BuiltIn;
import org.productgraph.problem.Convergence;
import org.productgraph.problem.Status;
import org.productgraph.signal.Distance;
import org.productgraph.signal.GivenMatrix;
import org.productgraph.signal.Statistics;
import org.productgraph.solvers.internal.graph.axis.DataRules;
import org.productgraph.solvers.internal.graph.axis.SolveLog;
import org.productgraph.solvers.internal.graph.cluster.StartParameter;

/**
 * The maximum likelihood estimate under the paper's data model, after Shi and Mishne (2024):
 * minimise the sum over axes of (N / n) sum w_ij z_ij, less the log pseudo-determinant of the
 * product's Laplacian. Unlike {@code pgl} it converges to the true graph as the data grows.
 */
public final class MleLearner extends BuiltIn implements StatisticsLearner, ClusterFinder.Client {
  public MleLearner() {
    super(
        "mle",
        "maximum likelihood, with edges selected by BIC; finds direct links, given many samples",
        Parameter.withDefault(
            "select", "'bic', or 'none' to keep every edge of the estimate", "bic"),
        Parameter.withDefault(
            "scale", "whether a fixed factor's scale is 'fitted' or taken as 'given'", "fitted"),
        DataRules.CONSTANT,
        DataRules.OVERLAP,
        StartParameter.START);
  }

  @Override
  public boolean takesStart(Arguments arguments) {
    return StartParameter.isBest(arguments);
  }

  @Override
  public Set<Feature> features() {
    return EnumSet.of(
        Feature.DEGREE, Feature.COMPONENTS, Feature.REGULARIZERS, Feature.FIXED, Feature.FORBIDDEN);
  }

  @Override
  public LearnedGraph learn(Statistics statistics, Settings settings) {
    GivenMatrix.requireReadings(statistics, "The method 'mle'");
    Map<Integer, Factor> factors = new TreeMap<>();
    List<SelectionScore> scores = List.of();
    for (List<Integer> group : groups(statistics)) {
      LearnedGraph part = learn(statistics, group, settings);
      IntStream.range(0, group.size())
          .forEach(k -> factors.put(group.get(k), part.factors().get(k)));
      scores = scores.isEmpty() ? part.selection() : scores;
    }
    return LearnedGraph.of(name(), List.copyOf(factors.values())).withSelection(scores);
  }

  /**
   * Returns the axes that share a likelihood: all that compare the values, and each other one
   * alone, since its distance has prepared other numbers.
   */
  private static List<List<Integer>> groups(Statistics statistics) {
    Map<Integer, List<Integer>> groups = new TreeMap<>();
    for (int m = 0; m < statistics.axes().size(); m++) {
      int key = statistics.distance(m).equals(Distance.VALUES) ? -1 : m;
      groups.computeIfAbsent(key, absent -> new ArrayList<>()).add(m);
    }
    return List.copyOf(groups.values());
  }

  private LearnedGraph learn(Statistics statistics, List<Integer> group, Settings settings) {
    Likelihood likelihood = Likelihood.of(statistics, group, settings, DistanceFloor.LOW);
    LearnedGraph graph = fit(likelihood, settings);
    if (isStalled(graph) && !likelihood.startsComplete()) {
      graph = fit(likelihood.startingComplete(), settings);
    }
    if (isStalled(graph)
        && likelihood.learned().stream().anyMatch(factor -> factor.reaches(DistanceFloor.HIGH))) {
      LearnedGraph again =
          fit(
              Likelihood.of(statistics, group, settings, DistanceFloor.HIGH).startingComplete(),
              settings);
      if (again.isConverged()) {
        return again;
      }
    }
    return graph;
  }

  private static boolean isStalled(LearnedGraph graph) {
    return graph.factors().stream()
        .anyMatch(factor -> factor.convergence().status() == Status.STALLED);
  }

  private LearnedGraph fit(Likelihood whole, Settings settings) {
    boolean byBic = settings.method().arguments().oneOf("select", "bic", "none").equals("bic");
    SolveLog log = new SolveLog();
    Likelihood likelihood = whole;
    if (whole.learned().stream().anyMatch(factor -> factor.settings.components().isPresent())) {
      likelihood = likelihood.clustered(new Selection(likelihood, true, false, log).weights());
    }
    Selection selection = new Selection(likelihood, byBic, true, log);

    Convergence convergence = selection.convergence();
    List<Factor> factors =
        likelihood.factors.stream()
            .map(factor -> factor.factor(selection.weights(), convergence, settings))
            .toList();
    return LearnedGraph.of(name(), factors).withSelection(selection.scores());
  }
}
