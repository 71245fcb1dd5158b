package org.productgraph.solvers.internal.choice.clusters;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.productgraph.cluster.SuggestedClusters;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Text;
import org.productgraph.internal.checks.ClusterFinder.Request;
import org.productgraph.internal.checks.FoundClusters;
import org.productgraph.internal.pairs.MappedValues;
import org.productgraph.internal.pairs.Neighbours;
import org.productgraph.run.Execution;
import org.productgraph.signal.Axis;
import org.productgraph.solvers.internal.graph.axis.AxisDistances;
import org.productgraph.solvers.internal.graph.cluster.Affinities;
import org.productgraph.solvers.internal.graph.cluster.ConnectedClusters;
import org.productgraph.solvers.internal.graph.cluster.NormalisedCut;

/** The search for the clusters of one axis. */
final class AxisClusters {
  private final Axis axis;
  private final long seed;
  private final Execution execution;
  private final int degree;
  private final PairValues costs;
  private final Neighbours listed;

  AxisClusters(Axis axis, AxisDistances data, Request request) {
    this.axis = axis;
    seed = request.seed();
    execution = request.execution();
    degree = (int) Math.max(1, data.degree());
    if (request.forbidden().isPresent()) {
      SparseLaplacian forbidden = request.forbidden().get();
      costs =
          new MappedValues(
              data.distances(),
              (i, j, z) -> forbidden.weight(i, j) > 0 ? Double.POSITIVE_INFINITY : z);
      listed = Neighbours.of(costs, 2 * degree, execution);
    } else {
      costs = data.distances();
      listed = data.distances().neighbours();
    }
  }

  boolean hasPairs() {
    return IntStream.range(0, listed.size()).anyMatch(node -> listed.count(node) > 0);
  }

  FoundClusters suggested() {
    NeighbourGraph near = NeighbourGraph.of(listed, degree);
    Leiden leiden = new Leiden(near.graph(), axis, seed, execution);
    SuggestedClusters spectrum = SuggestedClusters.of(near.graph());
    Ladder ladder = new Ladder(near.graph(), leiden);
    Verdict verdict =
        new Verdict(
            ladder.levels(), spectrum.isApproximate() ? new double[0] : spectrum.eigenvalues());
    Level level =
        verdict.chosen().orElse(new Level(1, Partition.of(new int[near.nodes().length]), 1));
    return new FoundClusters(
        near.onAxis(level.clusters()),
        level.count(),
        level.count() > 1 || !ladder.hasPiecesApart(),
        List.of(
            Text.format(
                "The neighbours on axis '%s' suggest %s.",
                axis.name(), Text.count(level.count(), "cluster")),
            verdict.sureness()),
        new Confidence(near, leiden, level.resolution())::of);
  }

  /**
   * Divides the nodes both spectrally and by Leiden, each in its own graph, and keeps the division
   * with the lower normalised cut. Each node without a neighbour is one of the components.
   */
  FoundClusters given(int components) {
    SparseLaplacian affinities = Affinities.of(costs, components, seed, execution);
    Partition spectral = ConnectedClusters.of(affinities, components, costs, seed, execution);
    NormalisedCut spectralCut = new NormalisedCut(affinities, spectral).settled();
    Partition best = connectable(Partition.of(spectralCut.labels())).orElse(spectral);

    NeighbourGraph near =
        NeighbourGraph.of(listed, Affinities.neighbours(costs, components, execution));
    Leiden leiden = new Leiden(near.graph(), axis, seed, execution);
    int count = components - (axis.size() - near.nodes().length);
    GivenNumber division = new GivenNumber(near.graph(), leiden, count);
    double resolution = division.resolution();
    if (division.isPossible()) {
      NormalisedCut cut = new NormalisedCut(near.graph(), division.divide(resolution)).settled();
      if (cut.value() < spectralCut.value()) {
        best = connectable(near.onAxis(Partition.of(cut.labels()))).orElse(best);
      }
    }
    // At the lowest resolution that has enough clusters, copies would often merge two sound ones.
    Confidence confidence = new Confidence(near, leiden, 2 * resolution);
    return new FoundClusters(best, count, true, List.of(), confidence::of);
  }

  private Optional<Partition> connectable(Partition clusters) {
    return Optional.of(clusters).filter(groups -> ConnectedClusters.canConnect(groups, costs));
  }
}
