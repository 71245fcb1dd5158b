package org.productgraph.solvers.internal.choice.distance;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.productgraph.internal.Shape;

/**
 * One node's readings as lines along one of the other dimensions. Time is counted in the node's
 * usual interval between readings, so a weekly series in a daily table has no gaps.
 */
final class Lines {
  /**
   * From this share of equal changes on, as counts of about one per step have, a change across a
   * gap would rank apart from all of them for its length alone.
   */
  private static final double TIED = 0.25;

  private final double[] values;
  private final Shape dimensions;
  private final int dimension;

  /** For each reading, the position of the one before it in its line; -1 for none, and at gaps. */
  private final int[] before;

  /** The median distance between a reading and the one before it, in positions. */
  private final int interval;

  Lines(double[] values, Shape dimensions, int dimension) {
    this.values = values;
    this.dimensions = dimensions;
    this.dimension = dimension;
    before = new int[values.length];
    int stride = dimensions.stride(dimension);
    int[] counts = new int[dimensions.size(dimension)];
    for (int line = 0; line < dimensions.fibres(dimension); line++) {
      int last = -1;
      for (int k = start(line); k <= end(line); k += stride) {
        before[k] = Double.isNaN(values[k]) ? -1 : last;
        if (before[k] >= 0) {
          counts[(k - last) / stride]++;
        }
        last = Double.isNaN(values[k]) ? last : k;
      }
    }
    int half = (Arrays.stream(counts).sum() + 1) / 2;
    int median = 0;
    for (int seen = 0; seen < half; seen += counts[median]) {
      median++;
    }
    interval = Math.max(1, median) * stride;
  }

  private int start(int line) {
    return dimensions.fibreStart(dimension, line);
  }

  private int end(int line) {
    return start(line) + (dimensions.size(dimension) - 1) * dimensions.stride(dimension);
  }

  /** Returns the intervals from the reading before to this one; 0 if there is none. */
  private int steps(int k) {
    return before[k] < 0 ? 0 : (int) Math.max(1, Math.round((double) (k - before[k]) / interval));
  }

  /**
   * Returns the correlation of each reading with the one a step before it, or NaN if there is none.
   * Each line is taken about its own mean, so lines at different levels do not pass for drift.
   */
  double lagCorrelation() {
    int stride = dimensions.stride(dimension);
    double products = 0;
    double earlier = 0;
    double later = 0;
    for (int line = 0; line < dimensions.fibres(dimension); line++) {
      int end = end(line);
      double pairs = 0;
      double earlierSum = 0;
      double laterSum = 0;
      for (int k = start(line); k <= end; k += stride) {
        if (steps(k) == 1) {
          pairs++;
          earlierSum += values[before[k]];
          laterSum += values[k];
        }
      }
      for (int k = start(line); k <= end; k += stride) {
        if (steps(k) == 1) {
          double first = values[before[k]] - earlierSum / pairs;
          double second = values[k] - laterSum / pairs;
          products += first * second;
          earlier += first * first;
          later += second * second;
        }
      }
    }
    return earlier > 0 && later > 0 ? products / Math.sqrt(earlier) / Math.sqrt(later) : Double.NaN;
  }

  /**
   * Replaces each reading x(t) by x(t) - r x(t-1), less the mean of these. The first reading of a
   * line becomes a gap.
   *
   * <p>A reading after a gap is set against the last one before it, k steps back: x(t) - r^k x(t-k)
   * sums k changes with the weights 1, r, ..., r^(k-1), and is brought to the mean and variance of
   * one. So a node with many gaps keeps as many changes as it has readings, unless they are {@link
   * #TIED}.
   */
  void toChanges(double r) {
    double[] readings = values.clone();
    Arrays.setAll(values, k -> steps(k) == 1 ? readings[k] - r * readings[before[k]] : Double.NaN);
    boolean bridges =
        IntStream.range(0, values.length).anyMatch(k -> steps(k) > 1)
            && Ranks.tiedShare(values) < TIED;
    double total = 0;
    double weight = 0;
    for (int k = 0; k < values.length; k++) {
      if (bridges && steps(k) > 1) {
        values[k] = readings[k] - Math.pow(r, steps(k)) * readings[before[k]];
      }
      if (!Double.isNaN(values[k])) {
        total += values[k];
        weight += geometricSum(r, steps(k));
      }
    }
    double mean = total / weight;
    Arrays.setAll(
        values,
        k ->
            (values[k] - mean * geometricSum(r, steps(k)))
                / Math.sqrt(geometricSum(r * r, steps(k))));
  }

  /** Returns 1 + r + ... + r^(terms - 1). */
  private static double geometricSum(double r, int terms) {
    return r == 1 || terms <= 1 ? terms : (1 - Math.pow(r, terms)) / (1 - r);
  }
}
