package org.productgraph.internal.checks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Seeds;
import org.productgraph.internal.Text;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Statistics;

/**
 * How surely the data has each edge of a graph: the share of random splits of the data in which
 * both halves give it. These are the complementary pairs of Shah and Samworth (2013). The halves
 * are independent, so noise seldom puts an edge in both.
 */
public final class Stability {
  /** A half with under this share of a node's readings says next to nothing of its edges. */
  private static final double SLIVER = 0.1;

  /** A node that is lopsided in more of the splits than this can have no edge at 0.8. */
  private static final double OFTEN = 0.2;

  /** What a method made of one half: the graph of each axis, by its name. */
  public record Learned(Map<String, SparseLaplacian> graphs, boolean converged) {}

  private final Function<Statistics, Learned> method;
  private final Statistics statistics;
  private final int splits;
  private final Execution execution;

  /** For each axis, a weight of 1 for each split in which both halves had a pair. */
  private final Map<String, SparseLaplacian.Builder> counts = new HashMap<>();

  /** For each axis and node, the splits in which one half had next to none of its readings. */
  private final int[][] lopsided;

  private final List<String> failures = new ArrayList<>();
  private int unconverged;

  /** Runs a method on both halves of each split. */
  public Stability(
      Function<Statistics, Learned> method,
      Statistics statistics,
      int splits,
      long seed,
      Execution execution) {
    this.method = method;
    this.statistics = statistics;
    this.splits = splits;
    this.execution = execution;
    lopsided = statistics.axes().stream().map(axis -> new int[axis.size()]).toArray(int[][]::new);
    for (int split = 0; split < splits; split++) {
      execution.report("Learning from halves of the data", split, splits);
      Optional<Learned> first = learnHalf(Seeds.derive(seed, split), true);
      Optional<Learned> second = learnHalf(Seeds.derive(seed, split), false);
      if (first.isPresent() && second.isPresent()) {
        count(first.get(), second.get());
      }
    }
  }

  private Optional<Learned> learnHalf(long seed, boolean first) {
    Statistics half = statistics.half(seed, first, execution);
    countSlivers(half);
    try {
      Learned learned = method.apply(half);
      unconverged += learned.converged() ? 0 : 1;
      return Optional.of(learned);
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

  private void count(Learned first, Learned second) {
    for (Map.Entry<String, SparseLaplacian> axis : first.graphs().entrySet()) {
      SparseLaplacian other = second.graphs().get(axis.getKey());
      SparseLaplacian.Builder both =
          counts.computeIfAbsent(
              axis.getKey(), name -> SparseLaplacian.builder(axis.getValue().size()));
      axis.getValue()
          .forEachEdge(
              (i, j, weight) -> both.add(i, j, other != null && other.weight(i, j) > 0 ? 1 : 0));
    }
  }

  /** Returns, for each pair of an axis, the share of the splits in which both halves linked it. */
  public PairValues shares(Axis axis) {
    SparseLaplacian found =
        counts.getOrDefault(axis.name(), SparseLaplacian.builder(axis.size())).build();
    return PairValues.of(axis.size(), (i, j) -> found.weight(i, j) / splits);
  }

  /** Names the linked nodes of a graph whose readings seldom reach both halves. */
  public Optional<String> slivers(Axis axis, Laplacian graph) {
    int m = statistics.axes().indexOf(axis);
    double[] degrees = graph.degrees();
    List<String> labels =
        IntStream.range(0, degrees.length)
            .filter(node -> m >= 0 && degrees[node] > 0 && lopsided[m][node] > OFTEN * splits)
            .mapToObj(axis::label)
            .toList();
    return labels.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Text.format(
                "The readings of %s lie so close together that one half of the data often has next"
                    + " to none, which keeps even true edges from being stable: %s.",
                Text.count(labels.size(), "node"), Text.quoted(labels)));
  }

  /** Says how many halves gave no graph, or one that had not converged. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (!failures.isEmpty()) {
      warnings.add(
          Text.format(
              "%d of the %d halves of the data gave no graph, and so count against the"
                  + " stability of every edge. About the first: %s",
              failures.size(), 2L * splits, failures.get(0)));
    }
    if (unconverged > 0) {
      warnings.add(
          Text.format(
              "The stability rests in part on graphs that had not converged: those of %d of the"
                  + " %d halves of the data.",
              unconverged, 2L * splits));
    }
    return warnings;
  }
}
