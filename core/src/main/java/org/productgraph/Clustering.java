package org.productgraph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.productgraph.internal.checks.ClusterFinder;
import org.productgraph.internal.checks.FoundClusters;
import org.productgraph.problem.SolverOptions;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Statistics;

/** The clusters that are found before a method runs, and what they add to its result. */
final class Clustering {
  private final Map<Axis, FoundClusters> found = new LinkedHashMap<>();
  private Settings resolved;

  Clustering(Statistics statistics, Settings asked) {
    resolved = asked;
    boolean offers =
        asked.method().provider() instanceof ClusterFinder.Client client
            && client.takesStart(asked.method().arguments());
    for (int m = 0; m < asked.axes().size(); m++) {
      AxisSettings axis = asked.axes().get(m);
      if (axis.awaitsComponents()
          || (offers && axis.fixed == null && axis.components.isPresent())) {
        find(statistics, m, axis);
      }
    }
  }

  private void find(Statistics statistics, int m, AxisSettings axis) {
    SolverOptions options = resolved.solverOptions();
    String name = axis.axis().name();
    Optional<FoundClusters> clusters =
        options
            .registry()
            .choose(ClusterFinder.class, ClusterFinder.NAME)
            .provider()
            .find(
                statistics,
                new ClusterFinder.Request(
                    m,
                    axis.components,
                    axis.forbidden(),
                    axis.opposites,
                    options.seed(),
                    options.registry(),
                    options.execution()));
    if (clusters.isPresent()) {
      found.put(axis.axis(), clusters.get());
      resolved = resolved.plus(AxisChange.clusters(name, clusters.get()));
    } else if (axis.suggestsComponents) {
      resolved = resolved.plus(AxisChange.components(name, OptionalInt.of(1), true));
    }
  }

  /** Returns the settings with the clusters and their numbers. */
  Settings resolved() {
    return resolved;
  }

  /** Adds each node's confidence, and the sentences on how sure the numbers are. */
  LearnedGraph describe(LearnedGraph graph) {
    List<String> choices = new ArrayList<>(graph.choices());
    found.values().forEach(clusters -> choices.addAll(clusters.sentences()));
    return graph.withChoices(choices).withFactors(this::withConfidence);
  }

  /** The only cluster has all the nodes, even if the graph is in pieces. */
  private Factor withConfidence(Factor factor) {
    FoundClusters clusters = found.get(factor.axis());
    if (clusters == null) {
      return factor;
    }
    Factor clustered = clusters.count() == 1 ? factor.withClusters(clusters.partition()) : factor;
    return clustered.withConfidence(clusters.confidence().apply(clustered.clusters()));
  }
}
