package org.productgraph.solvers.internal.graph.convex;

import java.util.Arrays;
import java.util.Optional;
import org.productgraph.graph.Laplacian;
import org.productgraph.internal.PairList;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Text;
import org.productgraph.internal.pairs.Screen;
import org.productgraph.problem.Problem;
import org.productgraph.run.Execution;
import org.productgraph.solvers.internal.graph.neighbours.PairSearch;

/** Chooses the candidates of a problem, and checks an answer against all the other pairs. */
final class CandidateSearch {
  /** Violations this small, relative to the gradient's terms, are rounding. */
  private static final double ROUNDING = 1e-12;

  private static final double UNLIMITED = 1e300;

  /** Fewer edges are not worth handing to another thread. */
  private static final int EDGES_PER_TASK = 1 << 15;

  private final PairSearch search;
  private final boolean traced;
  private final Execution execution;

  /**
   * The outcome of a check.
   *
   * @param gap the gap of the whole problem
   * @param missing the pairs outside the candidates that would most lower the objective
   */
  record Verdict(double gap, PairList missing) {}

  CandidateSearch(Problem problem, Execution execution) {
    search = PairSearch.ofSum(problem.size(), Candidates.costsOf(problem), execution);
    traced = problem.trace().isPresent();
    this.execution = execution;
  }

  /** Returns the cheapest pairs and the warm start's, with some for each node that can have one. */
  Candidates start(Optional<Laplacian> warmStart) {
    Candidates cheapest = new Candidates(search.size(), search.shortlist());
    Candidates pairs =
        warmStart.map(graph -> cheapest.plus(further(graph, cheapest))).orElse(cheapest);
    double[] lowest = pairs.cheapest();
    if (Arrays.stream(lowest).allMatch(Double::isFinite)) {
      return pairs;
    }
    double[] allowance =
        Arrays.stream(lowest)
            .map(cost -> Double.isFinite(cost) ? -UNLIMITED / 2 : UNLIMITED)
            .toArray();
    PairList found = new PairList();
    search.scan(
        allowance,
        execution.withThreads(1),
        (node, other, cost) -> {
          if (Double.isInfinite(lowest[node]) || Double.isInfinite(lowest[other])) {
            found.add(node, other, cost);
            lowest[node] = 0;
            lowest[other] = 0;
          }
        });
    return pairs.plus(found);
  }

  /** Returns the edges of a graph that are permitted and no candidates, with their costs. */
  private PairList further(Laplacian graph, Candidates pairs) {
    PairList edges = new PairList();
    graph.forEachEdge(edges::add);
    int[] sources = edges.sources();
    int[] targets = edges.targets();
    double[] costs = edges.values();
    Parallel.forEachRun(
        costs.length,
        EDGES_PER_TASK,
        execution,
        (worker, first, end) -> {
          for (int e = first; e < end; e++) {
            boolean known = pairs.indexOf(sources[e], targets[e]) >= 0;
            costs[e] = known ? Double.POSITIVE_INFINITY : search.get(sources[e], targets[e]);
          }
        });
    PairList further = new PairList();
    for (int e = 0; e < costs.length; e++) {
      if (costs[e] < Double.POSITIVE_INFINITY) {
        further.add(sources[e], targets[e], costs[e]);
      }
    }
    return further;
  }

  /** Scans for the pairs whose gradient is below the level that the candidates settled on. */
  Verdict check(Candidates pairs, Evaluation at, int edges) {
    int n = pairs.size;
    double level = traced ? at.lowestGradient() : 0;
    double[] slopes = at.slopes;
    if (!Double.isFinite(at.value)) {
      return new Verdict(Double.MAX_VALUE, new PairList());
    }
    double[] allowance = new double[n];
    Arrays.setAll(
        allowance, i -> level / 2 - slopes[i] - (traced ? 0 : ROUNDING * Math.abs(slopes[i])));
    BestPairs missing = collector(edges);
    double[] worst = new double[n];
    search.scan(
        allowance,
        execution,
        (node, other, cost) -> {
          if (pairs.indexOf(node, other) < 0) {
            double below = level - (cost + (slopes[node] + slopes[other]));
            double scale =
                traced ? 1 : Math.abs(cost) + Math.abs(slopes[node]) + Math.abs(slopes[other]);
            worst[node] = Math.max(worst[node], below / scale);
            missing.offer(node, other, cost, -below);
          }
        });
    double outside = Arrays.stream(worst).max().orElse(0);
    return new Verdict(
        traced ? at.gapAbove(level - outside) : Math.max(at.gap(), outside),
        listed(pairs, missing));
  }

  /** Returns the pairs outside the candidates that would get most weight at a point of the dual. */
  PairList missing(DualPoint dual) {
    Candidates pairs = dual.pairs;
    double[] allowance = dual.allowances();
    Arrays.setAll(allowance, i -> allowance[i] - (traced ? 0 : ROUNDING * Math.abs(allowance[i])));
    BestPairs missing = collector(dual.activeCount());
    Screen.Hits offers =
        (node, other, cost) -> {
          double slack = cost - allowance[node] - allowance[other];
          if (slack < missing.bar(node) && pairs.indexOf(node, other) < 0) {
            missing.offer(node, other, cost, slack);
          }
        };
    // While the candidates are far too few, most of all pairs are below their allowances.
    search.scan(
        allowance, execution, Screen.Hits.limited(offers, node -> Math.min(0, missing.bar(node))));
    return listed(pairs, missing);
  }

  /** The edges can multiply in each round, so even a complete graph takes only a few. */
  private BestPairs collector(long edges) {
    return new BestPairs(
        search.size(), (int) Math.min(search.size(), 8 + 2 * edges / search.size()));
  }

  private static PairList listed(Candidates pairs, BestPairs missing) {
    Candidates.requireRoom(
        (double) pairs.count() + missing.count(),
        Text.format("A graph this dense on %,d nodes", pairs.size),
        "Ask for fewer edges with `withDegree` or `withBeta`.");
    return missing.pairs();
  }
}
