package org.productgraph.baselines.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.productgraph.Factor;
import org.productgraph.Feature;
import org.productgraph.LearnedGraph;
import org.productgraph.Learner;
import org.productgraph.Settings;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.Partition;
import org.productgraph.plugin.internal.BuiltIn;
import org.productgraph.problem.Solution;
import org.productgraph.signal.Signals;
import org.productgraph.solvers.internal.graph.axis.Overlaps;
import org.productgraph.solvers.internal.graph.cluster.ConnectedClusters;

/** Normalised spectral clustering of a {@link NeighbourGraph} on all cells. */
public final class SpectralLearner extends BuiltIn implements Learner {
  public SpectralLearner() {
    super("spectral", "normalised spectral clustering of all cells; needs a number of components");
  }

  @Override
  public Set<Feature> features() {
    return EnumSet.of(Feature.DEGREE, Feature.COMPONENTS);
  }

  @Override
  public LearnedGraph learn(Signals signals, Settings settings) {
    WholeProduct whole = WholeProduct.of(signals, settings, 1);
    int count = whole.requireComponents();
    Overlaps overlaps = whole.overlaps();
    PairValues distances = overlaps.distances();
    Solution solution =
        NeighbourGraph.withDegree(
            distances, distances.size(), whole.degree(), settings.execution());
    Partition clusters =
        ConnectedClusters.of(
            solution.laplacian(), count, distances, settings.seed(), settings.execution());
    return LearnedGraph.of(
        name(),
        List.of(Factor.of(whole.axis(), overlaps.explain(solution)).withClusters(clusters)));
  }
}
