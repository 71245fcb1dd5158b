package org.productgraph.baselines.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.PairList;
import org.productgraph.internal.pairs.Neighbours;
import org.productgraph.problem.Convergence;
import org.productgraph.problem.Solution;
import org.productgraph.problem.Status;
import org.productgraph.run.Execution;

/**
 * Links each node to its k nearest, with the self-tuning Gaussian weights exp(-z_ij / (s_i s_j)) of
 * Zelnik-Manor and Perona (2004), where s_i is the distance to node i's k-th neighbour.
 */
final class NeighbourGraph {
  private NeighbourGraph() {}

  static Solution withNeighbours(PairValues distances, int k, Execution execution) {
    return solution(Neighbours.of(distances, k, execution), k);
  }

  /**
   * Chooses the k whose graph is nearest to a mean degree, which lies between k and 2 k.
   *
   * @param nodes the number of nodes that the mean is over
   */
  static Solution withDegree(PairValues distances, int nodes, double degree, Execution execution) {
    int most = (int) Math.max(1, Math.min(nodes - 1, Math.ceil(degree)));
    Neighbours neighbours = Neighbours.of(distances, most, execution);
    return IntStream.rangeClosed(Math.max(1, most / 2), most)
        .mapToObj(k -> solution(neighbours, k))
        .min(
            Comparator.comparingDouble(
                found -> Math.abs(2.0 * found.laplacian().edgeCount() / nodes - degree)))
        .orElseThrow();
  }

  private static Solution solution(Neighbours neighbours, int k) {
    int n = neighbours.size();
    double[] scales = new double[n];
    Arrays.setAll(
        scales,
        node ->
            neighbours.count(node) == 0
                ? 0
                : Math.sqrt(neighbours.value(node, Math.min(k, neighbours.count(node)) - 1)));
    PairList pairs = new PairList();
    for (int node = 0; node < n; node++) {
      for (int rank = 0; rank < Math.min(k, neighbours.count(node)); rank++) {
        int other = neighbours.node(node, rank);
        double distance = neighbours.value(node, rank);
        // A far outlier keeps its edges, however faint.
        pairs.add(
            node,
            other,
            distance == 0 ? 1 : Math.exp(-Math.min(30, distance / (scales[node] * scales[other]))));
      }
    }
    PairList edges = pairs.sorted(n, (first, same) -> first);
    SparseLaplacian.Builder graph = SparseLaplacian.builder(n);
    edges.forEach(graph::add);
    return Solution.of(graph.build().normalized(), Convergence.direct(Status.CONVERGED))
        .withParameter("k", k);
  }
}
