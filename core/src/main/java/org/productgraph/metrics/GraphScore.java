package org.productgraph.metrics;

import java.util.List;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Require;
import org.productgraph.internal.laplacian.Frobenius;
import org.productgraph.run.InvalidInputException;

/**
 * How well an estimated graph matches the true one, in its edges and in its weights.
 *
 * <p>Both graphs are first scaled to a trace equal to their number of nodes, so neither's scale
 * matters. A pair counts as an edge if its weight is then above {@link #THRESHOLD}. For n nodes and
 * m edges in all, a score takes O(n + m log m) time and O(n + m) memory.
 *
 * @param found the true edges that the estimate has
 * @param spurious the edges of the estimate that are not true
 * @param missed the true edges that the estimate lacks
 * @param relativeError |L - L_true| / |L_true| for the scaled Laplacians, where |A| is the root of
 *     the sum of A's squared entries; 0 for a perfect estimate
 * @since 0.1.0
 */
public record GraphScore(long found, long spurious, long missed, double relativeError) {
  /**
   * With the trace scaled to the number of nodes, a weight up to this does not count as an edge.
   */
  public static final double THRESHOLD = 1e-4;

  /**
   * Scores an estimate. Neither graph's scale matters.
   *
   * @throws InvalidInputException if the graphs differ in their number of nodes
   */
  public static GraphScore of(Laplacian truth, Laplacian estimate) {
    Require.that(
        truth.size() == estimate.size(),
        "The true graph has %d nodes, but the estimate has %d.",
        truth.size(),
        estimate.size());
    SparseLaplacian real = SparseLaplacian.copyOf(truth).normalized();
    SparseLaplacian guess = SparseLaplacian.copyOf(estimate).normalized();
    long[] counts = new long[3];
    real.forEachEdge(
        (i, j, weight) -> {
          if (weight > THRESHOLD) {
            counts[guess.weight(i, j) > THRESHOLD ? 0 : 2]++;
          }
        });
    guess.forEachEdge(
        (i, j, weight) -> {
          if (weight > THRESHOLD && real.weight(i, j) <= THRESHOLD) {
            counts[1]++;
          }
        });
    double norm = Frobenius.squaredNorm(real);
    return new GraphScore(
        counts[0], counts[1], counts[2], ratio(Frobenius.squaredDistance(real, guess), norm));
  }

  /**
   * Scores a Cartesian product from its factors, each of which may have any scale. It costs as much
   * as scoring the factors, since the product is never formed.
   *
   * @throws InvalidInputException if the lists are empty or differ in length, or a true factor and
   *     its estimate differ in their number of nodes
   * @throws ArithmeticException if the product's number of nodes does not fit in a {@code long}
   */
  public static GraphScore ofProduct(
      List<? extends Laplacian> truth, List<? extends Laplacian> estimate) {
    Require.that(
        truth.size() == estimate.size(),
        "The truth has %d factors, but the estimate has %d.",
        truth.size(),
        estimate.size());
    Require.that(!truth.isEmpty(), "A product graph needs at least one factor.");
    long cells = truth.stream().mapToLong(Laplacian::size).reduce(1, Math::multiplyExact);
    long[] counts = new long[3];
    double error = 0;
    double norm = 0;
    double[] traces = new double[2];
    // |A (+) B|^2 / N is the sum of |A|^2 / n - (tr A / n)^2 over the factors, plus (sum tr A /
    // n)^2.
    for (int m = 0; m < truth.size(); m++) {
      SparseLaplacian real = SparseLaplacian.copyOf(truth.get(m)).normalized();
      SparseLaplacian guess = SparseLaplacian.copyOf(estimate.get(m)).normalized();
      GraphScore score = of(real, guess);
      int n = real.size();
      counts[0] += cells / n * score.found;
      counts[1] += cells / n * score.spurious;
      counts[2] += cells / n * score.missed;
      double own = real.trace() / n;
      double missing = own - guess.trace() / n;
      error += Frobenius.squaredDistance(real, guess) / n - missing * missing;
      norm += Frobenius.squaredNorm(real) / n - own * own;
      traces[0] += missing;
      traces[1] += own;
    }
    return new GraphScore(
        counts[0],
        counts[1],
        counts[2],
        ratio(error + traces[0] * traces[0], norm + traces[1] * traces[1]));
  }

  private static double ratio(double squaredError, double squaredNorm) {
    return squaredNorm > 0
        ? Math.sqrt(Math.max(0, squaredError) / squaredNorm)
        : Math.signum(squaredError);
  }

  /** Returns the share of the estimate's edges that are true; 1 if it has none. */
  public double precision() {
    return share(found, spurious);
  }

  /** Returns the share of the true edges that were found; 1 if there are none. */
  public double recall() {
    return share(found, missed);
  }

  /** Returns the harmonic mean of precision and recall. */
  public double fScore() {
    return share(2 * found, spurious + missed);
  }

  private static double share(long right, long wrong) {
    return wrong == 0 ? 1 : (double) right / (right + wrong);
  }
}
