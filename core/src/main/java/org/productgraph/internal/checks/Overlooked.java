package org.productgraph.internal.checks;

import java.util.Arrays;
import java.util.List;
import org.productgraph.graph.PairValues;
import org.productgraph.internal.Normal;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.pairs.PairSweep;
import org.productgraph.run.Execution;
import org.productgraph.signal.Statistics;

/**
 * Finds what a graph of likeness overlooks: nodes that mirror each other, and counts that rise and
 * fall with their total alone. It reads the whole rows of up to 128 nodes.
 */
final class Overlooked {
  private static final int SAMPLED = 128;

  /** Correlations scatter by under 0.3, so the mean of this many is right to within 0.01. */
  private static final int FOR_A_MEAN = 1024;

  /** By Cohen's rule of thumb, a correlation is weak below this. */
  private static final double STRONG = 0.3;

  /** The chance that any pair of unrelated nodes passes for a related one. */
  private static final double SIGNIFICANCE = 0.05;

  /** Counts are not quite linear in their total, which leaves about this share of a correlation. */
  private static final double TRIFLE = 0.05;

  /** One node's correlations: its highest, its lowest, and their mean. */
  private static final class Row {
    final int node;
    int best = -1;
    double highest = -1;
    int worst = -1;
    double lowest = 1;
    double sum;
    int count;

    Row(int node) {
      this.node = node;
    }

    void offer(int other, double correlation) {
      if (correlation >= highest) {
        best = other;
        highest = correlation;
      }
      if (correlation <= lowest) {
        worst = other;
        lowest = correlation;
      }
      sum += correlation;
      count++;
    }

    double mean() {
      return sum / count;
    }
  }

  private final Statistics statistics;
  private final int axis;
  private final Execution execution;
  private final Sizes sizes;
  private final List<Row> rows;

  /** The standard errors by which a pair must stand out among all pairs. */
  private final double sure;

  Overlooked(Statistics statistics, int axis, Execution execution) {
    this.statistics = statistics;
    this.axis = axis;
    int n = statistics.axes().get(axis).size();
    this.execution = n > SAMPLED ? execution : execution.withThreads(1);
    sizes = new Sizes(statistics, axis, execution);
    sure = -Normal.quantile(SIGNIFICANCE / Math.max(1, n * (n - 1.0) / 2));
    rows =
        Arrays.stream(rows(Vectors.spread(n, SAMPLED)))
            .filter(row -> row != null && row.count > 0)
            .toList();
  }

  /** Returns the rows of some nodes, each at the position of its node. */
  private Row[] rows(int[] nodes) {
    Row[] found = new Row[statistics.axes().get(axis).size()];
    Arrays.stream(nodes).forEach(node -> found[node] = new Row(node));
    PairSweep.of(statistics.standardizedDistances(axis))
        .sweep(
            nodes,
            execution,
            (worker, node, from, to, distances) -> {
              for (int other = from; other < to; other++) {
                offer(found[node], other, distances[other - from]);
              }
            });
    return found;
  }

  /** Returns a node's row among enough of the others to give its mean. */
  private Row sampledRow(int node) {
    PairValues distances = statistics.standardizedDistances(axis);
    Row row = new Row(node);
    for (int other : Vectors.spread(distances.size(), FOR_A_MEAN)) {
      offer(row, other, distances.get(node, other));
    }
    return row;
  }

  private void offer(Row row, int other, double distance) {
    if (sizes.comparable(row.node, other) && Double.isFinite(distance)) {
      row.offer(other, Correlations.of(distance));
    }
  }

  private boolean isClear(double correlation, int first, int second) {
    return score(correlation, first, second, statistics.dependence(axis)) > sure;
  }

  private double score(double correlation, int first, int second, double dependence) {
    return Correlations.fisher(correlation)
        / new Correlations(statistics, axis).standardError(first, second, dependence);
  }

  /**
   * Returns the pairs in which a node's strongest correlation is a clear, negative one. Gaps alone
   * can carry a correlation to -1, where Fisher's transform knows no doubt, so their error goes
   * first.
   */
  List<int[]> opposites() {
    Correlations errors = new Correlations(statistics, axis);
    return rows.stream()
        .filter(row -> -row.lowest >= STRONG)
        .filter(
            row -> {
              double atLeast = -row.lowest - sure * errors.gapError(row.node, row.worst);
              return atLeast > 0 && isClear(atLeast, row.node, row.worst);
            })
        .filter(row -> -row.lowest > row.highest)
        .sorted((a, b) -> Double.compare(a.lowest, b.lowest))
        .map(row -> new int[] {row.node, row.worst})
        .toList();
  }

  /**
   * Returns whether most nodes are clearly related to their best partner, but not at all once the
   * one factor that moves all nodes is taken out. Each of the two tests errs on the side of
   * silence, so only the first allows for dependent readings and for all the pairs.
   */
  boolean followsOneFactor() {
    double root = Math.sqrt(rows.stream().mapToDouble(Row::mean).average().orElse(0));
    double chance = -Normal.quantile(SIGNIFICANCE / statistics.axes().get(axis).size());
    long explained =
        rows.stream()
            .filter(row -> isClear(row.highest, row.node, row.best))
            .filter(row -> isExplained(row, sampledRow(row.best), root, chance))
            .count();
    return 2 * explained > rows.size();
  }

  /**
   * Returns whether the factor accounts for a node's correlation with its best partner. A node's
   * loading is its mean correlation, over the root of the mean of all (Thurstone's centroid).
   */
  private boolean isExplained(Row row, Row partner, double root, double chance) {
    double own = row.mean() / root;
    double other = partner.mean() / root;
    double rest = row.highest - own * other;
    double partial = rest / Math.sqrt((1 - own * own) * (1 - other * other));
    return rest < TRIFLE * row.highest || score(partial, row.node, row.best, 1) < chance;
  }
}
