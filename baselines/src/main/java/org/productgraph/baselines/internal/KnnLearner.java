package org.productgraph.baselines.internal;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.productgraph.AxisSettings;
import org.productgraph.Factor;
import org.productgraph.Feature;
import org.productgraph.LearnedGraph;
import org.productgraph.Settings;
import org.productgraph.StatisticsLearner;
import org.productgraph.graph.PairValues;
import org.productgraph.internal.Require;
import org.productgraph.internal.pairs.PairSweep;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.Parameter;
import org.productgraph.plugin.internal.BuiltIn;
import org.productgraph.problem.Constraint;
import org.productgraph.problem.Solution;
import org.productgraph.signal.Statistics;
import org.productgraph.solvers.internal.graph.axis.AxisDistances;
import org.productgraph.solvers.internal.graph.axis.DataRules;
import org.productgraph.solvers.internal.graph.cluster.FactorClusters;

/** A {@link NeighbourGraph} for each axis. */
public final class KnnLearner extends BuiltIn implements StatisticsLearner {
  public KnnLearner() {
    super(
        "knn",
        "each node linked to its nearest neighbours, with Gaussian weights",
        Parameter.optional(
            "k", "the neighbours that each node picks; by default those that give the degree"));
  }

  @Override
  public Set<Feature> features() {
    return EnumSet.of(Feature.DEGREE, Feature.COMPONENTS, Feature.FIXED, Feature.FORBIDDEN);
  }

  @Override
  public boolean readsFixedAxes() {
    return false;
  }

  @Override
  public LearnedGraph learn(Statistics statistics, Settings settings) {
    return LearnedGraph.of(
        name(),
        IntStream.range(0, settings.axes().size())
            .mapToObj(m -> factor(statistics, m, settings))
            .toList());
  }

  private static Factor factor(Statistics statistics, int m, Settings settings) {
    AxisSettings axis = settings.axes().get(m);
    if (axis.fixed().isPresent()) {
      return Factor.fixed(axis.axis(), axis.fixed().get());
    }
    AxisDistances data =
        new AxisDistances(statistics, m, axis, DataRules.NONE, settings.execution());
    data.requireVariation();
    data.components().ifPresent(data::requireDistinct);
    Arguments arguments = settings.method().arguments();
    Require.that(
        !arguments.has("k") || axis.degree().isEmpty(),
        "Give knn either k or `withDegree`, not both.");
    Stream<PairValues> barrier =
        axis.forbidden().flatMap(pairs -> Constraint.forbidding(pairs).barrier()).stream();
    PairValues distances =
        PairSweep.ofSum(
            axis.axis().size(), Stream.concat(Stream.of(data.distances()), barrier).toList());
    Solution solution =
        arguments.has("k")
            ? NeighbourGraph.withNeighbours(
                distances, (int) Math.ceil(arguments.positive("k")), settings.execution())
            : NeighbourGraph.withDegree(
                distances, data.nodes(), data.degree(), settings.execution());
    return FactorClusters.ifAsked(
        Factor.of(axis.axis(), data.explainData(solution)), data.components(), settings);
  }
}
