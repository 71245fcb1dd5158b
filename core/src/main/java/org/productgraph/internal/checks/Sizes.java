package org.productgraph.internal.checks;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.productgraph.internal.pairs.PairSweep;
import org.productgraph.run.Execution;
import org.productgraph.signal.NodeScales;
import org.productgraph.signal.Statistics;

/**
 * Judges whether the sizes of nodes, which are their levels and scales, mislead a comparison of
 * their values. The measure is the <em>share</em> that size has in a node's distance from its best
 * correlated partner. In 160 draws of the paper's model, of four families with 10 to 100 nodes,
 * that came to at most 0.15 on average over the nodes, and 0.51 for any one.
 *
 * <p>Between {@link #areAlike} and {@link #DECIDING} lie the axes on which values are not the best
 * distance, but no cause for a warning.
 */
public final class Sizes {
  /** A correlation of fewer readings has a standard error above a third. */
  public static final int FEWEST_READINGS = 10;

  /** Size decides a graph if it misleads this share of the nodes. */
  static final double DECIDING = 0.25;

  /** The most that the mean share, and any one node's, may be: the model's, with a margin. */
  private static final double ALIKE = 0.2;

  private static final double NONE_APART = 0.6;

  /** Size misleads a node whose share is over twice the model's mean. */
  private static final double MISLEADING = 0.3;

  /**
   * Sampling error gives nodes of one size this share over their readings, and up to twice that.
   */
  private static final double SAMPLING = 1.5;

  /** The judgement rests on the partners that have this much of a node's best overlap. */
  private static final double SAME_PERIOD = 0.9;

  private final Statistics statistics;
  private final int axis;
  private final NodeScales scales;
  private final Execution execution;

  public Sizes(Statistics statistics, int axis, Execution execution) {
    this.statistics = statistics;
    this.axis = axis;
    this.execution = execution;
    scales = statistics.scales(axis);
  }

  /** Returns whether the nodes that vary are as alike in size as the paper's model makes them. */
  public boolean areAlike() {
    int[] nodes = IntStream.range(0, scales.size()).filter(this::varies).toArray();
    DoubleSummaryStatistics shares =
        search(nodes).stream()
            .filter(found -> found.best >= 0 && found.bestDistance > 0)
            .mapToDouble(found -> Math.max(0, Math.min(1, found.share()) - found.error()))
            .summaryStatistics();
    return shares.getCount() > 0 && shares.getAverage() < ALIKE && shares.getMax() < NONE_APART;
  }

  /** Returns the share of some nodes that size keeps from the partner they vary with most. */
  double misledShare(int[] nodes) {
    return search(nodes).stream()
        .mapToDouble(
            found ->
                found.nearest != found.best && found.share() - 2 * found.error() > MISLEADING
                    ? 1
                    : 0)
        .average()
        .orElse(0);
  }

  /** Returns whether a node varies, and has enough readings to correlate. */
  boolean varies(int node) {
    return scales.deviation(node) > 0 && scales.readings(node) >= FEWEST_READINGS;
  }

  boolean comparable(int first, int second) {
    return first != second
        && varies(first)
        && varies(second)
        && shared(first, second) >= FEWEST_READINGS;
  }

  private long shared(int first, int second) {
    return statistics.sharedFibres(axis, first, second);
  }

  private double longestOverlap(int node) {
    double longest = 0;
    for (int other = 0; other < scales.size() && longest < 1; other++) {
      if (other != node && varies(other)) {
        longest = Math.max(longest, overlap(node, other));
      }
    }
    return longest;
  }

  private double overlap(int node, int other) {
    return (double) shared(node, other) / Math.max(scales.readings(node), scales.readings(other));
  }

  private List<Partners> search(int[] nodes) {
    Partners[] partners = new Partners[scales.size()];
    Arrays.stream(nodes).forEach(node -> partners[node] = new Partners(node));
    PairSweep.of(statistics.distances(axis))
        .sweep(
            nodes,
            execution,
            (worker, node, from, to, row) -> {
              for (int other = from; other < to; other++) {
                partners[node].offer(other, row[other - from]);
              }
            });
    return Arrays.stream(nodes).mapToObj(node -> partners[node]).toList();
  }

  /** One node's nearest partner, and its best correlated one; -1 if it has none. */
  private final class Partners {
    private final int node;
    private final double leastOverlap;
    private int nearest = -1;
    private double least = Double.POSITIVE_INFINITY;
    private int best = -1;
    private double highest = Double.NEGATIVE_INFINITY;
    private double bestDistance;

    Partners(int node) {
      this.node = node;
      leastOverlap = SAME_PERIOD * longestOverlap(node);
    }

    /**
     * A node's scale is that of all its readings, so under a trend, nodes that cover different
     * periods seem to differ in size. They can even seem to differ by more than their whole
     * distance.
     */
    private boolean isEligible(int other, double distance) {
      return comparable(node, other)
          && overlap(node, other) >= leastOverlap
          && (overlap(node, other) == 1 || scales.sizeDifference(node, other) <= distance);
    }

    void offer(int other, double distance) {
      double correlation = scales.correlation(node, other, distance);
      if (distance < least && isEligible(other, distance)) {
        nearest = other;
        least = distance;
      }
      if (correlation > highest && isEligible(other, distance)) {
        best = other;
        highest = correlation;
        bestDistance = distance;
      }
    }

    double share() {
      return scales.sizeDifference(node, best) / bestDistance;
    }

    double error() {
      return SAMPLING / shared(node, best);
    }
  }
}
