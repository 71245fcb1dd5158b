package org.productgraph.solvers.internal.restore.data;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Vectors;

/**
 * A level for each node of some axes, added up, and optionally a scale for each node of the first.
 */
public final class Levels {
  private static final int SWEEPS = 3;

  private final double[] levels;
  private final double[] scales;

  private Levels(double[] levels, double[] scales) {
    this.levels = levels;
    this.scales = scales;
  }

  public static Levels none(Shape shape) {
    return new Levels(new double[shape.cells()], Vectors.filled(shape.cells(), 1));
  }

  /** Fits the levels by alternating means. A node without readings gets the overall one. */
  public static Levels of(Readings readings, double[][] samples, boolean scaled) {
    Shape shape = readings.shape;
    double mean =
        Arrays.stream(samples)
            .flatMapToDouble(Arrays::stream)
            .filter(value -> !Double.isNaN(value))
            .average()
            .orElse(0);
    double[] levels = Vectors.filled(shape.cells(), mean);
    for (int sweep = 0; sweep < (readings.learned.length > 1 ? SWEEPS : 1); sweep++) {
      for (int axis : readings.learned) {
        double[] means =
            nodeMeans(shape, axis, samples, (sample, cell) -> sample[cell] - levels[cell]);
        Arrays.setAll(levels, cell -> levels[cell] + means[shape.coordinate(cell, axis)]);
      }
    }
    if (readings.time >= 0 && readings.learned.length > 0) {
      allowForPeriods(readings, samples, levels);
    }
    return new Levels(levels, scaled ? scales(readings, samples, levels) : none(shape).scales);
  }

  /**
   * A sensor that ran only in summer has too high a mean. So each node of the first learned axis is
   * regressed on the mean course of all, and its level is moved to where that course is on average.
   */
  private static void allowForPeriods(Readings readings, double[][] samples, double[] levels) {
    Shape shape = readings.shape;
    int axis = readings.learned[0];
    int time = readings.time;
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      double[] course = nodeMeans(shape, time, samples, (y, cell) -> y[cell] - levels[cell]);
      double centre = Vectors.sum(course) / course.length;
      CellValue seen =
          (y, cell) ->
              Double.isNaN(y[cell]) ? Double.NaN : course[shape.coordinate(cell, time)] - centre;
      double[] periods = nodeMeans(shape, axis, samples, seen);
      CellValue swing = (y, cell) -> seen.of(y, cell) - periods[shape.coordinate(cell, axis)];
      double[] means = nodeMeans(shape, axis, samples, (y, cell) -> y[cell] - levels[cell]);
      double[] variances =
          nodeMeans(shape, axis, samples, (y, cell) -> Math.pow(swing.of(y, cell), 2));
      double[] covariances =
          nodeMeans(
              shape, axis, samples, (y, cell) -> swing.of(y, cell) * (y[cell] - levels[cell]));
      for (int cell = 0; cell < levels.length; cell++) {
        int node = shape.coordinate(cell, axis);
        // This halves the slope for a period twice as far out as the course varied within it.
        double spread = variances[node] + 0.25 * periods[node] * periods[node];
        levels[cell] += means[node] - (spread > 0 ? covariances[node] / spread * periods[node] : 0);
      }
    }
  }

  /** A node's scale is its mean absolute change along time or, without time, its mean deviation. */
  private static double[] scales(Readings readings, double[][] samples, double[] levels) {
    Shape shape = readings.shape;
    int axis = readings.learned[0];
    int time = readings.time;
    CellValue deviation =
        time < 0
            ? (sample, cell) -> Math.abs(sample[cell] - levels[cell])
            : (sample, cell) ->
                shape.coordinate(cell, time) == 0
                    ? Double.NaN
                    : Math.abs(sample[cell] - sample[cell - shape.stride(time)]);
    double[] spreads = nodeMeans(shape, axis, samples, deviation);
    double typical = Vectors.positiveMedian(spreads);
    return IntStream.range(0, shape.cells())
        .mapToDouble(cell -> spreads[shape.coordinate(cell, axis)])
        .map(spread -> spread > 0 ? spread / typical : 1)
        .toArray();
  }

  private interface CellValue {
    double of(double[] sample, int cell);
  }

  private static double[] nodeMeans(Shape shape, int axis, double[][] samples, CellValue value) {
    double[] sums = new double[shape.size(axis)];
    double[] counts = new double[sums.length];
    for (double[] sample : samples) {
      for (int cell = 0; cell < sample.length; cell++) {
        double term = value.of(sample, cell);
        if (!Double.isNaN(term)) {
          sums[shape.coordinate(cell, axis)] += term;
          counts[shape.coordinate(cell, axis)]++;
        }
      }
    }
    Arrays.setAll(sums, node -> sums[node] / Math.max(1, counts[node]));
    return sums;
  }

  /**
   * Returns the mean of each cell over some samples, shrunk towards its level (Efron and Morris
   * 1973). A cell's own mean counts as far as the cells stray from their levels by more than
   * chance.
   */
  public double[] cellMeans(double[][] samples) {
    double[] counts = new double[levels.length];
    double[] offsets = new double[levels.length];
    double scatter = 0;
    for (double[] sample : samples) {
      for (int cell = 0; cell < levels.length; cell++) {
        if (!Double.isNaN(sample[cell])) {
          // Welford's update.
          double change = sample[cell] - levels[cell] - offsets[cell];
          counts[cell]++;
          offsets[cell] += change / counts[cell];
          scatter += change * (sample[cell] - levels[cell] - offsets[cell]);
        }
      }
    }
    int[] seen = IntStream.range(0, levels.length).filter(cell -> counts[cell] > 0).toArray();
    double freedom = Vectors.sum(counts) - seen.length;
    if (freedom == 0) {
      return levels.clone();
    }
    double within = scatter / freedom;
    double between =
        Arrays.stream(seen)
            .mapToDouble(cell -> offsets[cell] * offsets[cell] - within / counts[cell])
            .average()
            .orElse(0);
    double[] means = levels.clone();
    if (between > 0) {
      for (int cell : seen) {
        means[cell] += offsets[cell] * between / (between + within / counts[cell]);
      }
    }
    return means;
  }

  public double[] remove(double[] sample) {
    double[] rest = new double[sample.length];
    Arrays.setAll(rest, cell -> (sample[cell] - levels[cell]) / scales[cell]);
    return rest;
  }

  public double restore(int cell, double value) {
    return levels[cell] + scales[cell] * value;
  }
}
