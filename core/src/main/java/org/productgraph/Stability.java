package org.productgraph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.PairValues;
import org.productgraph.internal.Seeds;
import org.productgraph.internal.Text;
import org.productgraph.problem.Status;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Statistics;

/**
 * How surely the data has each edge of a graph: the share of random splits of the data in which
 * both halves give it. These are the complementary pairs of Shah and Samworth (2013). The halves
 * are independent, so noise seldom puts an edge in both.
 */
final class Stability {
  /** A half with under this share of a node's readings says next to nothing of its edges. */
  private static final double SLIVER = 0.1;

  /** A node that is lopsided in more of the splits than this can have no edge at 0.8. */
  private static final double OFTEN = 0.2;

  private final StatisticsLearner learner;
  private final Settings settings;
  private final Statistics statistics;
  private final int splits;

  /** For each axis, in how many splits both halves had a pair. */
  private final Map<String, Map<Long, Integer>> counts = new HashMap<>();

  /** For each axis and node, the splits in which one half had next to none of its readings. */
  private final int[][] lopsided;

  private final List<String> failures = new ArrayList<>();
  private int unconverged;

  Stability(StatisticsLearner learner, Settings settings, Statistics statistics) {
    this.learner = learner;
    this.settings = settings;
    this.statistics = statistics;
    splits = settings.splits();
    lopsided = statistics.axes().stream().map(axis -> new int[axis.size()]).toArray(int[][]::new);
  }

  LearnedGraph addTo(LearnedGraph whole) {
    for (int split = 0; split < splits; split++) {
      settings.execution().report("Learning from halves of the data", split, splits);
      long seed = Seeds.derive(settings.seed(), split);
      Optional<LearnedGraph> first = learnHalf(seed, true);
      Optional<LearnedGraph> second = learnHalf(seed, false);
      if (first.isPresent() && second.isPresent()) {
        count(first.get(), second.get());
      }
    }
    LearnedGraph graph = whole.withFactors(this::withShares);
    if (!failures.isEmpty()) {
      graph =
          graph.withWarning(
              Text.format(
                  "%d of the %d halves of the data gave no graph, and so count against the"
                      + " stability of every edge. About the first: %s",
                  failures.size(), 2L * splits, failures.get(0)));
    }
    if (unconverged > 0) {
      graph =
          graph.withWarning(
              Text.format(
                  "The stability rests in part on graphs that had not converged: those of %d of the"
                      + " %d halves of the data.",
                  unconverged, 2L * splits));
    }
    return graph;
  }

  private Optional<LearnedGraph> learnHalf(long seed, boolean first) {
    Statistics half = statistics.half(seed, first, settings.execution());
    countSlivers(half);
    try {
      LearnedGraph graph = learner.learn(half, settings);
      unconverged += graph.isConverged() ? 0 : 1;
      return Optional.of(graph);
    } catch (InvalidInputException e) {
      failures.add(String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  private void countSlivers(Statistics half) {
    for (int m = 0; m < lopsided.length; m++) {
      if (!statistics.hasDistances(m)) {
        continue;
      }
      for (int node = 0; node < lopsided[m].length; node++) {
        if (half.sharedFibres(m, node, node) < SLIVER * statistics.sharedFibres(m, node, node)) {
          lopsided[m][node]++;
        }
      }
    }
  }

  private Factor explainSlivers(Factor factor) {
    int m = statistics.axes().indexOf(factor.axis());
    double[] degrees = factor.laplacian().degrees();
    List<String> labels =
        IntStream.range(0, degrees.length)
            .filter(node -> m >= 0 && degrees[node] > 0 && lopsided[m][node] > OFTEN * splits)
            .mapToObj(factor.axis()::label)
            .toList();
    return labels.isEmpty()
        ? factor
        : factor.withWarning(
            Text.format(
                "The readings of %s lie so close together that one half of the data often has next"
                    + " to none, which keeps even true edges from being stable: %s.",
                Text.count(labels.size(), "node"), Text.quoted(labels)));
  }

  private void count(LearnedGraph first, LearnedGraph second) {
    for (Factor factor : first.factors()) {
      Axis axis = factor.axis();
      Set<Long> common = edges(factor.laplacian());
      common.retainAll(edges(second.factor(axis.name()).laplacian()));
      Map<Long, Integer> found = counts.computeIfAbsent(axis.name(), name -> new HashMap<>());
      common.forEach(edge -> found.merge(edge, 1, Integer::sum));
    }
  }

  private static Set<Long> edges(Laplacian graph) {
    Set<Long> edges = new HashSet<>();
    graph.forEachEdge((i, j, weight) -> edges.add(EdgeShares.key(graph.size(), i, j)));
    return edges;
  }

  private Factor withShares(Factor factor) {
    if (factor.convergence().status() == Status.FIXED) {
      return factor;
    }
    int size = factor.axis().size();
    Map<Long, Integer> found = counts.getOrDefault(factor.axis().name(), Map.of());
    return explainSlivers(factor)
        .withStability(
            PairValues.of(
                size,
                (i, j) -> (double) found.getOrDefault(EdgeShares.key(size, i, j), 0) / splits));
  }
}
