package org.productgraph.solvers.internal.choice.clusters;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.productgraph.AxisSettings;
import org.productgraph.ProductGraphLearner;
import org.productgraph.internal.checks.ClusterFinder;
import org.productgraph.internal.checks.FoundClusters;
import org.productgraph.plugin.internal.BuiltIn;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Statistics;
import org.productgraph.solvers.internal.graph.axis.AxisDistances;
import org.productgraph.solvers.internal.graph.axis.DataRules;

/**
 * Finds the clusters of an axis in a graph of near neighbours, whatever the method. A likelihood
 * must join even unrelated clusters to explain them, so its own graph would not do.
 */
public final class ClusterSearch extends BuiltIn implements ClusterFinder {
  public ClusterSearch() {
    super(NAME, "the Leiden clusters of a graph of near neighbours that survive its perturbation");
  }

  @Override
  public Optional<FoundClusters> find(Statistics statistics, Request request) {
    Axis axis = statistics.axes().get(request.axis());
    AxisDistances data =
        new AxisDistances(
            statistics,
            request.axis(),
            settings(axis, request),
            DataRules.CAUTIOUS,
            request.execution());
    data.requireVariation();
    AxisClusters clusters = new AxisClusters(axis, data, request);
    if (!clusters.hasPairs()) {
      return Optional.empty();
    }
    OptionalInt count = data.components();
    count.ifPresent(data::requireDistinct);
    return Optional.of(
        count.isPresent()
            ? data.naming(() -> clusters.given(count.getAsInt()))
            : clusters.suggested());
  }

  private static AxisSettings settings(Axis axis, Request request) {
    ProductGraphLearner learner = ProductGraphLearner.defaults().withRegistry(request.registry());
    if (request.opposites()) {
      learner = learner.withOpposites(axis.name());
    }
    if (request.count().isPresent()) {
      learner = learner.withComponents(axis.name(), request.count().getAsInt());
    } else {
      learner = learner.withSuggestedComponents(axis.name());
    }
    return learner.settingsFor(List.of(axis)).axes().get(0);
  }
}
