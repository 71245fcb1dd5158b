package org.productgraph.solvers.internal.distance;

import org.productgraph.internal.Shape;
import org.productgraph.internal.Vectors;

/** One node's readings as lines along one of the other dimensions. */
record Lines(Shape dimensions, int dimension) {
  /** Returns the number of readings and gaps in a line. */
  int length() {
    return dimensions.size(dimension);
  }

  /**
   * Returns the correlation of each reading with the one before it, or NaN if there is none. Each
   * line is taken about its own mean, so lines at different levels do not pass for drift.
   */
  double lagCorrelation(double[] values) {
    int stride = dimensions.stride(dimension);
    double products = 0;
    double earlier = 0;
    double later = 0;
    for (int line = 0; line < dimensions.fibres(dimension); line++) {
      int start = dimensions.fibreStart(dimension, line);
      int end = start + (length() - 1) * stride;
      double pairs = 0;
      double earlierSum = 0;
      double laterSum = 0;
      for (int k = start; k < end; k += stride) {
        if (!Double.isNaN(values[k] + values[k + stride])) {
          pairs++;
          earlierSum += values[k];
          laterSum += values[k + stride];
        }
      }
      for (int k = start; k < end; k += stride) {
        if (!Double.isNaN(values[k] + values[k + stride])) {
          double before = values[k] - earlierSum / pairs;
          double after = values[k + stride] - laterSum / pairs;
          products += before * after;
          earlier += before * before;
          later += after * after;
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
   * one. So a node with many gaps keeps as many changes as it has readings.
   */
  void toChanges(double[] values, double r) {
    double[] weights = new double[values.length];
    double[] squares = new double[values.length];
    double total = 0;
    for (int line = 0; line < dimensions.fibres(dimension); line++) {
      double predicted = Double.NaN;
      double weight = 0;
      double square = 0;
      for (int t = 0; t < length(); t++) {
        int k = dimensions.fibreStart(dimension, line) + t * dimensions.stride(dimension);
        predicted *= r;
        weight = 1 + r * weight;
        square = 1 + r * r * square;
        double reading = values[k];
        if (!Double.isNaN(reading)) {
          values[k] = reading - predicted;
          if (!Double.isNaN(predicted)) {
            total += values[k];
            weights[k] = weight;
            squares[k] = square;
          }
          predicted = reading;
          weight = 0;
          square = 0;
        }
      }
    }
    double mean = total / Vectors.sum(weights);
    for (int k = 0; k < values.length; k++) {
      values[k] = (values[k] - mean * weights[k]) / Math.sqrt(squares[k]);
    }
  }
}
