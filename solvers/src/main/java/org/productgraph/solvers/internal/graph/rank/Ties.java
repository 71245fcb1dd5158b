package org.productgraph.solvers.internal.graph.rank;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Text;
import org.productgraph.problem.Convergence;
import org.productgraph.problem.Problem;
import org.productgraph.problem.Solution;
import org.productgraph.run.Execution;
import org.productgraph.solvers.internal.graph.cluster.ConnectedClusters;
import org.productgraph.solvers.internal.graph.convex.Candidates;

/**
 * Keeps each cluster in one piece, by a light edge for each piece that the best graph leaves loose.
 * The lighter those edges, the nearer the graph is to the best one with these components. Raising
 * beta instead would make the whole graph denser for the sake of a few nodes.
 */
public final class Ties {
  /** A tie's share of the mean weight: too little to matter, and far above rounding. */
  private static final double LIGHT = 0.01;

  private Ties() {}

  /**
   * Returns a solution whose components are the clusters, or the same one if ties cannot give that.
   *
   * @param problem what was solved, which forbids the pairs between clusters
   */
  public static Solution complete(Solution best, Partition clusters, Problem problem) {
    SparseLaplacian loose = best.laplacian();
    if (loose.components().equals(clusters)) {
      return best;
    }
    SparseLaplacian tied = tied(loose, clusters, Candidates.totalCostOf(problem));
    SparseLaplacian graph =
        problem.trace().isPresent() ? tied.scaled(loose.trace() / tied.trace()) : tied;
    if (!graph.components().equals(clusters)
        || !problem.constraints().stream().allMatch(rule -> rule.isSatisfiedBy(graph))) {
      return best;
    }
    long ties = graph.edgeCount() - loose.edgeCount();
    Convergence last = best.convergence();
    return best.withLaplacian(graph)
        .withConvergence(
            new Convergence(
                last.status(), last.iterations(), problem.value(graph), last.gap(), last.history()))
        .withParameter("ties", (double) ties)
        .withWarning(
            Text.format(
                "To keep each cluster in one piece, the graph was given %s of a hundredth of"
                    + " the mean weight. The gap is that of the graph before.",
                Text.count(ties, "further edge")));
  }

  /** Ties each piece to the nearest node of a larger piece of its cluster. */
  private static SparseLaplacian tied(SparseLaplacian loose, Partition clusters, PairValues costs) {
    double weight = LIGHT * loose.trace() / (2 * Math.max(1, loose.edgeCount()));
    SparseLaplacian.Builder graph = SparseLaplacian.builder(loose.size());
    loose.forEachEdge(graph::add);
    List<List<Integer>> pieces = ConnectedClusters.members(loose.components());
    pieces.sort(Comparator.comparingInt(piece -> -piece.size()));
    Map<Integer, List<Integer>> larger = new HashMap<>();
    for (List<Integer> piece : pieces) {
      Execution.checkInterrupted();
      List<Integer> hosts =
          larger.computeIfAbsent(clusters.label(piece.get(0)), cluster -> new ArrayList<>());
      ConnectedClusters.cheapestPair(piece, hosts, costs)
          .ifPresent(pair -> graph.add(pair.member(), pair.other(), weight));
      hosts.addAll(piece);
    }
    return graph.build();
  }
}
