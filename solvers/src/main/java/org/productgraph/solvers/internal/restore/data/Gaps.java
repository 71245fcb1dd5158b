package org.productgraph.solvers.internal.restore.data;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.productgraph.restore.Readings;

/** Where readings are missing. */
public final class Gaps {
  private Gaps() {}

  /** Returns the cells without a reading, in ascending order. */
  public static int[] of(Readings readings) {
    return stream(readings).toArray();
  }

  public static int count(Readings readings) {
    return (int) stream(readings).count();
  }

  public static double share(Readings readings) {
    return (double) count(readings) / readings.cells();
  }

  private static IntStream stream(Readings readings) {
    return IntStream.range(0, readings.cells()).filter(cell -> Double.isNaN(readings.get(cell)));
  }

  /**
   * Returns the readings with a fill for a model to start from: a level for each node, added up,
   * and straight lines through what these leave.
   */
  public static double[] firstFill(Readings readings) {
    Levels levels = Levels.of(readings, d -> true, false);
    double[] values = interpolated(levels.remove());
    Arrays.setAll(
        values,
        cell ->
            Double.isNaN(readings.get(cell))
                ? levels.restore(cell, Double.isNaN(values[cell]) ? 0 : values[cell])
                : readings.get(cell));
    return values;
  }

  /**
   * Returns the readings with straight lines along time through their gaps. Those at an end repeat
   * the nearest reading, and a fibre without any stays as it is.
   */
  public static double[] interpolated(Readings readings) {
    double[] values = readings.values();
    int time = readings.time();
    int size = readings.size(time);
    int stride = readings.stride(time);
    for (int fibre = 0; fibre < readings.fibres(time); fibre++) {
      int start = readings.cell(time, fibre, 0);
      int last = -1;
      for (int node = 0; node < size; node++) {
        double value = values[start + node * stride];
        if (!Double.isNaN(value)) {
          double at = readings.position(time, node);
          double slope =
              last < 0
                  ? 0
                  : (value - values[start + last * stride]) / (at - readings.position(time, last));
          for (int gap = last + 1; gap < node; gap++) {
            values[start + gap * stride] = value - slope * (at - readings.position(time, gap));
          }
          last = node;
        }
      }
      for (int gap = last + 1; last >= 0 && gap < size; gap++) {
        values[start + gap * stride] = values[start + last * stride];
      }
    }
    return values;
  }
}
