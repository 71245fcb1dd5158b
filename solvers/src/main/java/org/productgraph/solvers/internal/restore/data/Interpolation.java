package org.productgraph.solvers.internal.restore.data;

import org.productgraph.internal.Shape;

/** Straight lines through the gaps of each fibre. */
public final class Interpolation {
  private Interpolation() {}

  /**
   * Fills the gaps in place. Those at an end repeat the nearest reading, and a fibre without any
   * stays as it is.
   */
  public static void along(int dimension, Shape shape, double[] values) {
    int size = shape.size(dimension);
    int stride = shape.stride(dimension);
    for (int fibre = 0; fibre < shape.fibres(dimension); fibre++) {
      int start = shape.fibreStart(dimension, fibre);
      int last = -1;
      for (int node = 0; node < size; node++) {
        double value = values[start + node * stride];
        if (!Double.isNaN(value)) {
          double slope = last < 0 ? 0 : (value - values[start + last * stride]) / (node - last);
          for (int gap = last + 1; gap < node; gap++) {
            values[start + gap * stride] = value - slope * (node - gap);
          }
          last = node;
        }
      }
      for (int gap = last + 1; last >= 0 && gap < size; gap++) {
        values[start + gap * stride] = values[start + last * stride];
      }
    }
  }
}
