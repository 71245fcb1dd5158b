package org.productgraph.internal.search;

import java.util.Arrays;

/** The range of some nodes along their leading coordinates. */
final class Box {
  /** Along later coordinates, the ranges of two boxes nearly always overlap. */
  private static final int SIDES = 8;

  private final double[] low = new double[SIDES];
  private final double[] high = new double[SIDES];

  Box(float[][] nodes) {
    int sides = Math.min(SIDES, nodes[0].length);
    Arrays.fill(low, 0, sides, Double.POSITIVE_INFINITY);
    Arrays.fill(high, 0, sides, Double.NEGATIVE_INFINITY);
    for (float[] node : nodes) {
      for (int c = 0; c < sides; c++) {
        low[c] = Math.min(low[c], node[c]);
        high[c] = Math.max(high[c], node[c]);
      }
    }
  }

  /** Returns the least squared distance between a point of each box. */
  double gap(Box other) {
    double sum = 0;
    for (int c = 0; c < SIDES; c++) {
      double above = low[c] - other.high[c];
      double below = other.low[c] - high[c];
      // At most one of the two is positive. This takes it without a branch.
      double twice = (above + Math.abs(above)) + (below + Math.abs(below));
      sum += twice * twice;
    }
    return sum / 4;
  }
}
