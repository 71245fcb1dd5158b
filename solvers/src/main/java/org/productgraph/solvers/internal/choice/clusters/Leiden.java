package org.productgraph.solvers.internal.choice.clusters;

import java.util.List;
import java.util.Random;
import nl.cwts.networkanalysis.LeidenAlgorithm;
import nl.cwts.networkanalysis.Network;
import nl.cwts.util.LargeDoubleArray;
import nl.cwts.util.LargeIntArray;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Seeds;
import org.productgraph.run.Execution;
import org.productgraph.signal.Axis;

/**
 * Partitions of high modularity, by the Leiden algorithm of Traag, Waltman and van Eck (2019) in
 * its authors' library. A higher resolution gives smaller clusters, each of which is connected.
 */
final class Leiden {
  /** The usual number; the second mends most of what the first leaves. */
  private static final int ITERATIONS = 2;

  /** From this many edges an iteration takes half a second, and a run makes do with one. */
  private static final int LARGE = 300_000;

  private final SparseLaplacian graph;
  private final String task;
  private final long seed;
  private final Execution execution;

  /** Where each node's neighbours begin in the list of all. */
  private final long[] starts;

  private int steps;

  Leiden(SparseLaplacian graph, Axis axis, long seed, Execution execution) {
    task = "Finding the clusters of " + axis.name();
    this.graph = graph;
    this.seed = seed;
    this.execution = execution;
    starts = new long[graph.size() + 1];
    graph.forEachEdge(
        (i, j, weight) -> {
          starts[i + 1]++;
          starts[j + 1]++;
        });
    for (int node = 0; node < graph.size(); node++) {
      starts[node + 1] += starts[node];
    }
  }

  /**
   * Returns the partition of the graph, followed by those of some perturbed copies. Each run has
   * its own random numbers, so the threads play no part.
   */
  List<Partition> runs(double resolution, int copies) {
    execution.report(task, steps++, 0);
    Partition[] found = new Partition[1 + copies];
    Parallel.forEach(found.length, execution, (worker, run) -> found[run] = run(resolution, run));
    return List.of(found);
  }

  /** Below this, a single edge of ordinary weight holds any two clusters together. */
  double leastResolution() {
    return 1.0 / graph.edgeCount();
  }

  private Partition run(double resolution, int run) {
    Random random = Seeds.random(seed, run);
    Network network = network(run > 0, random);
    LeidenAlgorithm algorithm =
        new LeidenAlgorithm(
            resolution / network.getTotalNodeWeight(),
            graph.edgeCount() < LARGE ? ITERATIONS : 1,
            LeidenAlgorithm.DEFAULT_RANDOMNESS,
            random);
    return Partition.of(algorithm.findClustering(network).getClusters());
  }

  /** A perturbed weight is multiplied by an exponential number, as in the Bayesian bootstrap. */
  private Network network(boolean perturbed, Random random) {
    long[] next = starts.clone();
    LargeIntArray neighbours = new LargeIntArray(starts[graph.size()]);
    LargeDoubleArray weights = new LargeDoubleArray(starts[graph.size()]);
    double[] degrees = new double[graph.size()];
    graph.forEachEdge(
        (i, j, given) -> {
          double weight = perturbed ? given * random.nextExponential() : given;
          for (int node : new int[] {i, j}) {
            neighbours.set(next[node], i + j - node);
            weights.set(next[node]++, weight);
            degrees[node] += weight;
          }
        });
    return new Network(degrees, starts, neighbours, weights, false);
  }
}
