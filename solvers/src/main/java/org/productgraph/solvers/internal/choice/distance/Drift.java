package org.productgraph.solvers.internal.choice.distance;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Vectors;
import org.productgraph.run.Execution;

/**
 * How far the readings of an axis's nodes carry over from one step of another dimension to the
 * next.
 *
 * @param dimension 0 for the samples, and then the other axes in their order
 * @param correlation the mean over the nodes of the correlation of neighbouring ranks
 * @param severeShare the share of the nodes that drift so much that they correlate by accident; 0
 *     if they are too few to matter
 */
public record Drift(int dimension, double correlation, double severeShare) {
  /** A node's drift is severe from this correlation on, if it leaves few independent readings. */
  private static final double SEVERE = 0.9;

  /** With fewer independent readings, unrelated nodes correlate by 0.2 and more by accident. */
  private static final int FEW_INDEPENDENT = 100;

  /** Among many short series, up to this share can seem severe by chance. */
  private static final double STRAY = 0.02;

  /** Below this, the step before explains under a tenth of a reading's variance. */
  private static final double NOTICEABLE = 0.3;

  /** A shorter line, about its own mean, says next to nothing of the correlation. */
  private static final int SHORTEST = 5;

  /** The nodes that are looked at. Their mean is good to 0.02 if they differ by 0.3. */
  private static final int MOST_NODES = 256;

  /** Returns the drift along each dimension that has a noticeable one, the strongest first. */
  public static List<Drift> of(NodeSeries series, Execution execution) {
    Shape dimensions = series.dimensions();
    int[] longEnough =
        IntStream.range(0, dimensions.axes()).filter(d -> dimensions.size(d) >= SHORTEST).toArray();
    int[] nodes = sampledNodes(series);
    double[][] correlations = new double[dimensions.axes()][nodes.length];
    long[] readings = new long[nodes.length];
    Parallel.forEach(
        nodes.length,
        execution,
        (worker, k) -> {
          double[] scores = series.values(nodes[k]).clone();
          Ranks.toNormalScores(scores, 0);
          readings[k] = Arrays.stream(scores).filter(Double::isFinite).count();
          for (int d : longEnough) {
            correlations[d][k] = new Lines(scores, dimensions, d).lagCorrelation();
          }
        });
    return Arrays.stream(longEnough)
        .mapToObj(d -> along(d, correlations[d], readings))
        .filter(drift -> drift.correlation() >= NOTICEABLE || drift.severeShare() > 0)
        .sorted(Comparator.comparingDouble(Drift::correlation).reversed())
        .toList();
  }

  /** An accident takes two nodes. */
  private static Drift along(int dimension, double[] correlations, long[] readings) {
    DoubleSummaryStatistics measured =
        Arrays.stream(correlations).filter(Double::isFinite).summaryStatistics();
    long severe =
        IntStream.range(0, readings.length)
            .filter(k -> isSevere(correlations[k], readings[k]))
            .count();
    boolean matters = severe >= Math.max(2, STRAY * measured.getCount());
    return new Drift(
        dimension, measured.getAverage(), matters ? (double) severe / measured.getCount() : 0);
  }

  /** By Bartlett's formula, m readings with a drift of r are worth m (1 - r^2) / (1 + r^2). */
  private static boolean isSevere(double r, long readings) {
    return r >= SEVERE && readings * (1 - r * r) / (1 + r * r) < FEW_INDEPENDENT;
  }

  /**
   * Returns whether the typical node has one value in most of its readings, as rare counts have.
   * Changes would turn each event into two, with opposite signs.
   */
  public static boolean isMostlyTies(NodeSeries series) {
    double[] shares =
        Arrays.stream(sampledNodes(series))
            .mapToDouble(node -> Ranks.tiedShare(series.values(node)))
            .filter(share -> share < 1)
            .toArray();
    return shares.length == 0 || Vectors.positiveMedian(shares) > 0.5;
  }

  private static int[] sampledNodes(NodeSeries series) {
    return Vectors.spread(series.size(), MOST_NODES);
  }
}
