package org.productgraph.internal.search;

import java.util.Arrays;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Vectors;
import org.productgraph.run.Execution;

/**
 * The nodes of an axis on their principal axes and in single precision, with a bound on all errors
 * of that.
 *
 * <p>Two nodes have the squares q, the product p and some shifts s. Their sum of squared
 * differences, less the shifts, is (q_i - s_i) + (q_j - s_j) - 2 p. That is -2 times a score whose
 * terms are (s - q) / 2. Over F fibres, the partial sums move it by at most g (2 q + |s|) for each
 * node, with g about (F + 3) u and u = 2^-24 (Higham 2002, section 3.1). Rounding the coordinates
 * adds 4 u q, and a basis with the defect d adds 2 d q. Each term is raised by its share of all
 * that, so a score is never too low.
 *
 * <p>Coordinates are scaled so that the typical q is near 1. Those below {@link #NEGLIGIBLE} become
 * zero, so nothing underflows. A node that could overflow has none, and an infinite term.
 */
final class FloatNodes {
  /** The most fibres for which g stays under a hundredth. */
  static final int MOST_FIBRES = 160_000;

  private static final double UNIT_ROUNDOFF = 0x1p-24;

  /** Three in the sum, two for the coordinates, and three for the rests and double precision. */
  private static final int OTHER_ROUNDINGS = 8;

  private static final double NEGLIGIBLE = 0x1p-40;

  /** A few numbers of this size add up to far less than the largest float. */
  private static final double LARGEST = 0x1p100;

  /** Nodes rotated at once, in whole tiles: enough to make up for fetching the basis. */
  private static final int RUN = 336;

  /** The median of this many squares is near enough for a scale. */
  private static final int SAMPLED = 1001;

  private final int fibres;
  private final double scale;
  private final double share;
  private final double[] squares;

  /** Fills {@code coordinates} with those of each node. */
  FloatNodes(double[][] readings, PrincipalAxes axes, float[][] coordinates, Execution execution) {
    fibres = readings[0].length;
    double typical =
        Vectors.positiveMedian(
            Arrays.stream(Vectors.spread(readings.length, SAMPLED))
                .mapToDouble(node -> axes.square(readings[node]))
                .toArray());
    // The scale's square stays finite and normal, so that scaling is exact.
    scale = Math.scalb(1.0, -Math.max(-900, Math.min(900, Math.getExponent(typical))) / 2);
    double roundings = (fibres + OTHER_ROUNDINGS) * UNIT_ROUNDOFF;
    share = roundings / (1 - 2 * roundings) + axes.defect();
    squares = new double[readings.length];
    Parallel.forEachRun(
        readings.length,
        RUN,
        execution,
        (worker, first, end) -> {
          float[][] rotated = axes.rotate(Arrays.copyOfRange(readings, first, end), scale);
          for (int node = first; node < end; node++) {
            coordinates[node] = tamed(node, rotated[node - first]);
          }
          if (worker == 0) {
            execution.report("Finding the principal axes", end, readings.length);
          }
        });
  }

  private float[] tamed(int node, float[] coordinates) {
    double square = 0;
    for (int k = 0; k < fibres; k++) {
      coordinates[k] = Math.abs(coordinates[k]) < NEGLIGIBLE ? 0 : coordinates[k];
      square += (double) coordinates[k] * coordinates[k];
    }
    squares[node] = square;
    return square > LARGEST ? new float[fibres] : coordinates;
  }

  /**
   * Returns a node's shift, in the units of the squares and raised by its share of all errors. What
   * was negligible has a square of at most F NEGLIGIBLE^2. Its product with the rest is below 4 / u
   * times that, plus u q.
   */
  double reach(int node, double shift) {
    double scaled = Math.max(-LARGEST, shift * fibres * (scale * scale));
    if (scaled > LARGEST || squares[node] > LARGEST) {
      return Double.POSITIVE_INFINITY;
    }
    double lost = 4 * fibres * NEGLIGIBLE * NEGLIGIBLE / UNIT_ROUNDOFF;
    return scaled + share * (2 * squares[node] + Math.abs(scaled)) + lost;
  }

  /** Returns a node's term in the scores of its pairs. */
  float term(int node, double reach) {
    return (float) (Double.isInfinite(reach) ? reach : (reach - squares[node]) / 2);
  }

  /** Returns a distance that the shifted distance of a pair with this score is not below. */
  double bound(float score) {
    return -2.0 * score / (fibres * (scale * scale));
  }

  /** Returns a score that every pair reaches whose {@link #bound} is at most a limit. */
  float floor(double limit) {
    return Math.nextDown((float) (-limit * fibres * (scale * scale) / 2));
  }
}
