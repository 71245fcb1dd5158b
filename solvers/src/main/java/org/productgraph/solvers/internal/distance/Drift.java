package org.productgraph.solvers.internal.distance;

import java.util.Arrays;
import java.util.Comparator;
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
 */
public record Drift(int dimension, double correlation) {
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
    Parallel.forEach(
        nodes.length,
        execution,
        (worker, k) -> {
          double[] scores = series.values(nodes[k]).clone();
          Ranks.toNormalScores(scores, 0);
          for (int d : longEnough) {
            correlations[d][k] = new Lines(dimensions, d).lagCorrelation(scores);
          }
        });
    return Arrays.stream(longEnough)
        .mapToObj(
            d ->
                new Drift(
                    d, Arrays.stream(correlations[d]).filter(Double::isFinite).average().orElse(0)))
        .filter(drift -> drift.correlation() >= NOTICEABLE)
        .sorted(Comparator.comparingDouble(Drift::correlation).reversed())
        .toList();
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
