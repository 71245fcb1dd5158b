package org.productgraph.solvers.internal.restore.holdout;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Vectors;
import org.productgraph.solvers.internal.restore.data.Dimensions;

/** What makes a gap hard to fill, as numbers that the logarithm of its error is about linear in. */
final class GapTraits {
  /** The traits by position: the series' unrest, the fill's size, then those of the gap's shape. */
  static final int UNREST = 0;

  static final int FIRST_OF_SHAPE = 2;

  /** A fill counts as at least this share of its series' mean, since zeros have errors too. */
  private static final double SMALLEST_FILL = 0.05;

  /** A series counts as at least this share as restless as the typical one. */
  private static final double SMALLEST_UNREST = 1e-3;

  private final Dimensions dimensions;
  private final Shape shape;
  private final boolean amounts;
  private final double[] means;
  private final double[] unrest;
  private final float[] depths;

  /** By dimension and fibre. */
  private final int[][] readings;

  /**
   * Measures some readings.
   *
   * @param amounts whether they are never negative, so that errors may grow with the values
   */
  GapTraits(double[] values, Dimensions dimensions, boolean amounts) {
    this.dimensions = dimensions;
    this.amounts = amounts;
    shape = dimensions.shape();
    means = dimensions.bySeries(cell -> values[cell]).means();
    int time = dimensions.time();
    unrest = unrest(values, dimensions);
    depths = new float[time < 0 ? 0 : values.length];
    if (time >= 0) {
      for (int fibre = 0; fibre < shape.fibres(time); fibre++) {
        measureDepths(values, shape.fibreStart(time, fibre));
      }
    }
    readings = new int[shape.axes()][];
    for (int d = 0; d < shape.axes(); d++) {
      readings[d] = shape.size(d) > 1 ? readingsByFibre(values, d) : new int[0];
    }
  }

  private int[] readingsByFibre(double[] values, int dimension) {
    int[] counts = new int[shape.fibres(dimension)];
    for (int cell = 0; cell < values.length; cell++) {
      if (!Double.isNaN(values[cell])) {
        counts[fibre(cell, dimension)]++;
      }
    }
    return counts;
  }

  private int fibre(int cell, int dimension) {
    int stride = shape.stride(dimension);
    return cell / stride / shape.size(dimension) * stride + cell % stride;
  }

  /**
   * Returns each series' mean step in time or, without time, its mean deviation, as a multiple of
   * the typical one.
   */
  static double[] unrest(double[] values, Dimensions dimensions) {
    Shape shape = dimensions.shape();
    int time = dimensions.time();
    double[] means = dimensions.bySeries(cell -> values[cell]).means();
    IntToDoubleFunction expected =
        time < 0
            ? cell -> means[dimensions.seriesOf(cell)]
            : cell ->
                shape.coordinate(cell, time) > 0 ? values[cell - shape.stride(time)] : Double.NaN;
    double[] unrest =
        dimensions.bySeries(cell -> Math.abs(values[cell] - expected.applyAsDouble(cell))).means();
    double typical = Vectors.positiveMedian(unrest);
    Arrays.setAll(unrest, k -> typical > 0 ? Math.max(SMALLEST_UNREST, unrest[k] / typical) : 1);
    return unrest;
  }

  /**
   * A gap's depth is the variance of a random walk that is tied to the readings a and b steps away,
   * ab / (a + b). Where a side has no reading, one is put a whole fibre's length beyond the end.
   */
  private void measureDepths(double[] values, int start) {
    int size = shape.size(dimensions.time());
    int stride = shape.stride(dimensions.time());
    int before = -size;
    for (int node = 0; node <= size; node++) {
      if (node == size || !Double.isNaN(values[start + node * stride])) {
        double after = node == size ? 2.0 * size : node;
        for (int gap = Math.max(0, before + 1); gap < node; gap++) {
          depths[start + gap * stride] =
              (float) ((gap - before) * (after - gap) / (after - before));
        }
        before = node;
      }
    }
  }

  /** Returns the traits of a gap. Each of those of its shape rises as the gap gets harder. */
  double[] of(int cell, double fill) {
    int series = dimensions.seriesOf(cell);
    double[] traits = new double[FIRST_OF_SHAPE + 2 + shape.axes()];
    traits[UNREST] = Math.log(unrest[series]);
    if (amounts && means[series] > 0) {
      traits[1] = Math.log(SMALLEST_FILL + fill / means[series]);
    }
    if (depths.length > 0) {
      // Errors grow as a power of the depth in a drifting series, and level off in a steady one.
      traits[FIRST_OF_SHAPE] = Math.log(depths[cell]);
      traits[FIRST_OF_SHAPE + 1] = -1 / Math.sqrt(depths[cell]);
    }
    for (int d = 0; d < shape.axes(); d++) {
      if (shape.size(d) > 1) {
        traits[FIRST_OF_SHAPE + 2 + d] = -Math.log1p(readings[d][fibre(cell, d)]);
      }
    }
    return traits;
  }
}
