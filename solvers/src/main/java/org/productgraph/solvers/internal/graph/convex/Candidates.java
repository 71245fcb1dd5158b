package org.productgraph.solvers.internal.graph.convex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Memory;
import org.productgraph.internal.PairList;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.pairs.PairSweep;
import org.productgraph.problem.Convergence;
import org.productgraph.problem.EdgeWeights;
import org.productgraph.problem.Problem;
import org.productgraph.problem.Solution;
import org.productgraph.problem.Status;
import org.productgraph.run.Execution;

/** The pairs that a solver lets have weight, with their costs, in order of source and target. */
public final class Candidates {
  /** What a solver and its result hold per pair at their peak. */
  private static final double BYTES_PER_PAIR = 90;

  final int size;
  final int[] sources;
  final int[] targets;
  final double[] costs;
  private final PairList pairs;
  private final int[] rowStart;

  Candidates(int size, PairList sorted) {
    this.size = size;
    pairs = sorted;
    sources = sorted.sources();
    targets = sorted.targets();
    costs = sorted.values();
    rowStart = new int[size + 1];
    for (int source : sources) {
      rowStart[source + 1]++;
    }
    for (int node = 0; node < size; node++) {
      rowStart[node + 1] += rowStart[node];
    }
  }

  /** Returns the costs of a problem's edges: infinite for those that it forbids. */
  public static List<PairValues> costsOf(Problem problem) {
    List<PairValues> costs = new ArrayList<>(problem.declaredStructure().edgeCosts());
    problem.constraints().forEach(constraint -> constraint.barrier().ifPresent(costs::add));
    return costs;
  }

  /** Returns the sum of {@link #costsOf}. */
  public static PairValues totalCostOf(Problem problem) {
    return PairSweep.ofSum(problem.size(), costsOf(problem));
  }

  /** Returns every pair that a problem permits. */
  public static Candidates all(Problem problem) {
    int n = problem.size();
    requireRoom(
        n * (n - 1.0) / 2,
        Text.format("Solving for all pairs of %,d nodes", n),
        "The solver dual-newton, with terms that declare their structure, needs far less.");
    PairValues costs = totalCostOf(problem);
    PairList pairs = new PairList();
    for (int i = 0; i < n; i++) {
      Execution.checkInterrupted();
      for (int j = i + 1; j < n; j++) {
        double cost = costs.get(i, j);
        if (cost < Double.POSITIVE_INFINITY) {
          pairs.add(i, j, cost);
        }
      }
    }
    return new Candidates(n, pairs);
  }

  static void requireRoom(double pairs, String job, String remedy) {
    Memory.require(pairs * BYTES_PER_PAIR, job, remedy);
    Require.that(
        pairs <= Memory.LONGEST_ARRAY, "%s is beyond the limit of 2^31 pairs. %s", job, remedy);
  }

  public int count() {
    return costs.length;
  }

  /** Returns the position of a pair, or a negative number if it is no candidate. */
  public int indexOf(int first, int second) {
    int source = Math.min(first, second);
    return Arrays.binarySearch(
        targets, rowStart[source], rowStart[source + 1], Math.max(first, second));
  }

  /** Returns these pairs with some weights. */
  public EdgeWeights at(double[] weights) {
    return EdgeWeights.of(size, sources, targets, weights);
  }

  Candidates plus(PairList more) {
    if (more.count() == 0) {
      return this;
    }
    PairList all = new PairList(count() + more.count());
    pairs.merge(
        more.sorted(size, (cost, again) -> cost),
        Double.POSITIVE_INFINITY,
        (i, j, known, added) -> all.add(i, j, known < Double.POSITIVE_INFINITY ? known : added));
    return new Candidates(size, all);
  }

  /** Returns each node's lowest cost; infinite if it has no candidate. */
  double[] cheapest() {
    double[] cheapest = Vectors.filled(size, Double.POSITIVE_INFINITY);
    for (int e = 0; e < costs.length; e++) {
      cheapest[sources[e]] = Math.min(cheapest[sources[e]], costs[e]);
      cheapest[targets[e]] = Math.min(cheapest[targets[e]], costs[e]);
    }
    return cheapest;
  }

  double[] degrees(double[] weights) {
    double[] degrees = new double[size];
    for (int e = 0; e < weights.length; e++) {
      degrees[sources[e]] += weights[e];
      degrees[targets[e]] += weights[e];
    }
    return degrees;
  }

  /** Returns a graph's weights on these pairs; its other edges are dropped. */
  double[] weightsOf(Laplacian graph) {
    double[] weights = new double[count()];
    graph.forEachEdge(
        (i, j, weight) -> {
          int e = indexOf(i, j);
          if (e >= 0) {
            weights[e] = weight;
          }
        });
    return weights;
  }

  SparseLaplacian graph(double[] weights) {
    SparseLaplacian.Builder builder = SparseLaplacian.builder(size);
    for (int e = 0; e < weights.length; e++) {
      builder.add(sources[e], targets[e], weights[e]);
    }
    return builder.build();
  }

  /** Returns the only answer to a problem that permits no pair. */
  static Solution emptySolution(Problem problem) {
    Require.that(
        problem.trace().isEmpty(),
        "No pair of nodes may be linked, so no graph has the required trace.");
    SparseLaplacian empty = SparseLaplacian.builder(problem.size()).build();
    return Solution.of(
        empty, new Convergence(Status.CONVERGED, 0, problem.value(empty), 0, List.of()));
  }
}
