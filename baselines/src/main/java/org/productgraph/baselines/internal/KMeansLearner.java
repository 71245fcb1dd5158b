package org.productgraph.baselines.internal;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.productgraph.Factor;
import org.productgraph.Feature;
import org.productgraph.LearnedGraph;
import org.productgraph.Learner;
import org.productgraph.Settings;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.spectral.KMeans;
import org.productgraph.plugin.internal.BuiltIn;
import org.productgraph.problem.Convergence;
import org.productgraph.problem.Solution;
import org.productgraph.problem.Status;
import org.productgraph.signal.Signals;

/**
 * k-means on all cells, each described by its values in the samples. It gives clusters and no
 * edges.
 */
public final class KMeansLearner extends BuiltIn implements Learner {
  public KMeansLearner() {
    super(
        "k-means",
        "k-means clustering of all cells, without a graph; needs a number of components");
  }

  @Override
  public Set<Feature> features() {
    return EnumSet.of(Feature.COMPONENTS);
  }

  @Override
  public LearnedGraph learn(Signals signals, Settings settings) {
    WholeProduct whole = WholeProduct.of(signals, settings, 0);
    int count = whole.requireComponents();
    Memory.require(16.0 * signals.cells() * signals.samples(), "k-means on all values", "");
    double[][] samples = new double[signals.samples()][];
    Arrays.setAll(samples, t -> CompleteSamples.read(signals, t, name()));
    Partition clusters =
        KMeans.of(Vectors.transpose(samples), count, settings.seed(), settings.execution());
    Require.that(
        clusters.count() == count,
        "There are only %s, so there cannot be %d clusters.",
        Text.count(clusters.count(), "distinct cell"),
        count);
    Solution empty =
        Solution.of(
            SparseLaplacian.builder(signals.cells()).build(), Convergence.direct(Status.CONVERGED));
    return LearnedGraph.of(name(), List.of(Factor.of(whole.axis(), empty).withClusters(clusters)));
  }
}
