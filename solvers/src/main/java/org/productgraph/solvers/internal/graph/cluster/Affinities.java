package org.productgraph.solvers.internal.graph.cluster;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.pairs.MappedValues;
import org.productgraph.internal.pairs.Neighbours;
import org.productgraph.internal.pairs.PairSweep;
import org.productgraph.internal.spectral.SpectralClustering;
import org.productgraph.run.Execution;

/**
 * The nearest-neighbour graph whose spectral clustering starts a rank-constrained solve.
 *
 * <p>The start decides the quality. Distances serve when clusters differ in level, but they mostly
 * measure each node's variance when clusters differ in how they vary; correlations serve there.
 * Both graphs are built, and the one that is cut more cleanly is kept.
 */
public final class Affinities {
  private Affinities() {}

  /**
   * Returns the graph to cluster.
   *
   * @param costs squared distances, with any other costs of a pair added; they may be negative
   */
  public static SparseLaplacian of(PairValues costs, int clusters, long seed, Execution execution) {
    int neighbours = neighbours(costs, clusters, execution);
    SparseLaplacian byDistance = graph(Neighbours.of(costs, neighbours + 1, execution));
    SparseLaplacian byCorrelation =
        graph(
            Neighbours.of(correlations(PairSweep.of(costs), execution), neighbours + 1, execution));
    return cut(byCorrelation, clusters, seed, execution)
            < cut(byDistance, clusters, seed, execution)
        ? byCorrelation
        : byDistance;
  }

  /**
   * Returns 1.5 ln n, or fewer if clusters are small. A node that nothing can link is no cluster.
   */
  public static int neighbours(PairValues costs, int clusters, Execution execution) {
    int n = costs.size();
    int usual = (int) Math.ceil(1.5 * Math.log(n));
    int alone = 0;
    if (n / clusters - 1 < usual) {
      Neighbours nearest = Neighbours.of(costs, 1, execution);
      alone = (int) IntStream.range(0, n).filter(node -> nearest.count(node) == 0).count();
    }
    return Math.max(2, Math.min(usual, (n - alone) / Math.max(1, clusters - alone) - 1));
  }

  /**
   * Returns a graph to cluster that gives equal say to the neighbours and to a likelihood's
   * estimate.
   *
   * <p>In the estimate a few alike nodes have huge weights, and would be cut off alone. So each
   * node spreads a weight of 1 over its edges, as it does among its neighbours.
   */
  public static SparseLaplacian joinedWith(SparseLaplacian neighbours, SparseLaplacian estimate) {
    double[] degrees = estimate.degrees();
    SparseLaplacian.Builder joined = SparseLaplacian.builder(degrees.length);
    neighbours.forEachEdge(joined::add);
    estimate.forEachEdge(
        (i, j, weight) -> joined.add(i, j, weight / degrees[i] + weight / degrees[j]));
    return joined.build();
  }

  private static double cut(SparseLaplacian graph, int clusters, long seed, Execution execution) {
    Partition groups = SpectralClustering.of(graph, clusters, seed, execution);
    // More components than clusters cut nothing, but say less than exactly as many.
    return new NormalisedCut(graph, groups).value() + 1e-9 * groups.count();
  }

  /**
   * Each node spreads a weight of 1 by how much nearer a neighbour is than the last (Nie et al.
   * 2016).
   */
  public static SparseLaplacian graph(Neighbours neighbours) {
    SparseLaplacian.Builder graph = SparseLaplacian.builder(neighbours.size());
    for (int node = 0; node < neighbours.size(); node++) {
      int count = neighbours.count(node);
      double total = 0;
      for (int rank = 0; rank < count; rank++) {
        total += neighbours.value(node, count - 1) - neighbours.value(node, rank);
      }
      for (int rank = 0; rank < count; rank++) {
        double lead = neighbours.value(node, count - 1) - neighbours.value(node, rank);
        graph.add(node, neighbours.node(node, rank), total > 0 ? lead / total : 1.0 / count);
      }
    }
    return graph.build();
  }

  private static PairValues correlations(PairSweep distances, Execution execution) {
    return new MappedValues(distances, new Correlations(distances, execution));
  }

  /** One minus the correlation, recovered from squared distances by double centring. */
  private static final class Correlations implements MappedValues.Mapping {
    private final double[] deviations;

    /** What lifts the lowest cost to zero, if any is negative, so that all can be distances. */
    private final double shift;

    Correlations(PairSweep distances, Execution execution) {
      int n = distances.size();
      double[] sums = new double[n];
      double[] counts = Vectors.filled(n, 1);
      double[] lowest = new double[n];
      // Whole rows, so that each sum has one order at any number of threads.
      distances.sweep(
          IntStream.range(0, n).toArray(),
          execution,
          (worker, node, from, to, row) -> {
            for (int other = from; other < to; other++) {
              if (other != node && Double.isFinite(row[other - from])) {
                sums[node] += row[other - from];
                counts[node]++;
                lowest[node] = Math.min(lowest[node], row[other - from]);
              }
            }
          });
      shift = Vectors.largestMagnitude(lowest);
      Arrays.setAll(sums, i -> sums[i] + shift * (counts[i] - 1));
      double mean = Vectors.sum(sums) / Vectors.sum(counts);
      deviations = new double[n];
      Arrays.setAll(
          deviations,
          i ->
              Math.sqrt(
                  Math.max(
                      sums[i] / counts[i] - mean / 2, Math.max(1e-9 * mean, Double.MIN_NORMAL))));
    }

    @Override
    public double apply(int i, int j, double distance) {
      double apart = deviations[i] - deviations[j];
      return (distance + shift - apart * apart) / (2 * deviations[i] * deviations[j]);
    }
  }
}
