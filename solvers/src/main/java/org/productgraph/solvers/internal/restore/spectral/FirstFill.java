package org.productgraph.solvers.internal.restore.spectral;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Vectors;
import org.productgraph.solvers.internal.restore.data.Interpolation;
import org.productgraph.solvers.internal.restore.data.NodeTotals;

/**
 * The fill that the spectral model starts from: a level for each node, added up, and straight lines
 * through what these leave.
 *
 * @param values the readings and the fill
 * @param noise how far a reading typically lies from such a fill
 */
@SuppressWarnings("ArrayRecordComponent")
record FirstFill(double[] values, double noise) {
  private static final int SWEEPS = 3;

  static FirstFill of(double[] readings, FieldLayout layout) {
    Shape shape = layout.shape;
    double[] rest = readings.clone();
    double[][] levels = new double[shape.axes()][];
    Arrays.setAll(levels, d -> new double[shape.size(d)]);
    for (int step = 0; step < SWEEPS * shape.axes(); step++) {
      int dimension = step % shape.axes();
      Vectors.add(levels[dimension], 1, removeMeans(rest, shape, dimension));
    }
    double noise = layout.ordered ? stepNoise(rest, shape.stride(0)) : Double.NaN;
    if (Double.isNaN(noise)) {
      noise = rootMeanSquare(Arrays.stream(rest));
    }
    if (layout.ordered) {
      Interpolation.along(0, shape, rest);
    }
    double[] values = shape.outerSum(levels);
    Arrays.setAll(values, cell -> values[cell] + (Double.isNaN(rest[cell]) ? 0 : rest[cell]));
    Arrays.setAll(values, cell -> Double.isNaN(readings[cell]) ? values[cell] : readings[cell]);
    return new FirstFill(values, noise);
  }

  /** One further reading of zero draws the mean of a node with few towards that of all. */
  private static double[] removeMeans(double[] rest, Shape shape, int dimension) {
    NodeTotals totals = NodeTotals.of(shape, dimension, cell -> rest[cell]);
    double[] means = new double[shape.size(dimension)];
    Arrays.setAll(means, node -> totals.sums()[node] / (totals.counts()[node] + 1));
    Arrays.setAll(rest, cell -> rest[cell] - means[shape.coordinate(cell, dimension)]);
    return means;
  }

  /** A step holds the noise of two readings. */
  private static double stepNoise(double[] rest, int stride) {
    return rootMeanSquare(
            IntStream.range(stride, rest.length).mapToDouble(k -> rest[k] - rest[k - stride]))
        / Math.sqrt(2);
  }

  private static double rootMeanSquare(DoubleStream values) {
    return Math.sqrt(values.filter(Double::isFinite).map(x -> x * x).average().orElse(Double.NaN));
  }
}
