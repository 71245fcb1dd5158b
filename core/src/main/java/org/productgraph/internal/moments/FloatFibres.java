package org.productgraph.internal.moments;

import java.util.Arrays;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.kernel.FloatKernel;
import org.productgraph.internal.kernel.Panels;

/**
 * The centred fibres of an axis in single precision, with a bound on the error of their distances.
 *
 * <p>The sum of squared differences of two nodes is q_i + q_j - 2 p, from their squares q and their
 * product p. Over F fibres, rounding the values and then each partial sum moves 2 p by at most g
 * (q_i + q_j), with g = (F + 2) u / (1 - (F + 2) u) and u = 2^-24 (Higham 2002, section 3.1). So
 * the sum is at least h_i + h_j - 2 p, where h is q less its share of all errors.
 *
 * <p>Values are scaled so that the median q is near 1. Those below {@link #NEGLIGIBLE} become zero,
 * so nothing underflows. A node that could overflow has no values, and an h of minus infinity.
 */
final class FloatFibres {
  static final int WIDTH = FloatKernel.WIDTH;

  /** The most fibres for which g stays under a hundredth. */
  static final int MOST_FIBRES = 160_000;

  private static final double UNIT_ROUNDOFF = 0x1p-24;

  /** Covers rounding a floor's two terms and adding them, and all errors in double precision. */
  private static final double SPARE = 4 * UNIT_ROUNDOFF;

  private static final double NEGLIGIBLE = 0x1p-40;
  private static final double LARGEST_SQUARE = 0x1p100;

  /** No product reaches this, and two of it add up to less than the largest float. */
  private static final double UNREACHABLE = 0x1p120;

  private final Panels values;
  private final int fibres;
  private final double scale;
  private final double[] squares;
  private final double[] reduced;

  FloatFibres(Panels values, int fibres, double[] squares) {
    this.values = values;
    this.fibres = fibres;
    // The scale's square stays finite and normal, so that scaling is exact.
    int exponent = Math.getExponent(Vectors.positiveMedian(squares));
    scale = Math.scalb(1.0, -Math.max(-900, Math.min(900, exponent)) / 2);
    this.squares = Vectors.scale(squares.clone(), scale * scale);
    reduced = Arrays.stream(this.squares).map(this::reduce).toArray();
  }

  private double reduce(double square) {
    if (square > LARGEST_SQUARE) {
      return Double.NEGATIVE_INFINITY;
    }
    double roundings = (fibres + 2) * UNIT_ROUNDOFF;
    // What the other node has lost as negligible is at most this long, and p is doubled.
    double lost = 2 * NEGLIGIBLE * Math.sqrt(fibres) * Math.sqrt(square);
    return square * (1 - roundings / (1 - roundings) - SPARE) - 2 * lost - NEGLIGIBLE * NEGLIGIBLE;
  }

  int fibres() {
    return fibres;
  }

  /** Packs up to {@link #WIDTH} of some nodes, from the one at {@code first} on. */
  float[] panel(int[] nodes, int first) {
    float[] panel = new float[fibres * WIDTH];
    for (int r = 0; r < Math.min(WIDTH, nodes.length - first); r++) {
      if (squares[nodes[first + r]] <= LARGEST_SQUARE) {
        pack(nodes[first + r], panel, r);
      }
    }
    return panel;
  }

  private void pack(int node, float[] panel, int row) {
    for (int f = 0; f < fibres; f++) {
      double value = scale * values.get(node, f);
      panel[f * WIDTH + row] = Math.abs(value) < NEGLIGIBLE ? 0 : (float) value;
    }
  }

  /** Returns about the distance of two nodes that have this product. */
  double distance(int first, int second, float product) {
    return (squares[first] + squares[second] - 2.0 * product) / (scale * scale * fibres);
  }

  /**
   * Returns a node's term in a floor. If a pair's distance is at most the sum of both nodes' shifts
   * and limits, then its product reaches the sum of their terms.
   */
  float term(int node, double shift, double limit) {
    if (reduced[node] == Double.NEGATIVE_INFINITY) {
      return Float.NEGATIVE_INFINITY;
    }
    double room = (raised(shift) + raised(limit)) * fibres * (scale * scale);
    return (float) Math.min(UNREACHABLE, (reduced[node] - room) / 2);
  }

  private static double raised(double value) {
    return value * (1 + Math.signum(value) * SPARE);
  }
}
