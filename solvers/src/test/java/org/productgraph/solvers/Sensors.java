package org.productgraph.solvers;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;

/** Invented readings of 12 sensors in 600 hours, as [sensor][hour]. */
final class Sensors {
  static final int COUNT = 12;
  static final int HOURS = 600;

  private Sensors() {}

  /** Returns series of deviation about 1, which drift and share most of their changes. */
  static double[][] weather(Random random) {
    double[][] values = new double[COUNT][HOURS];
    for (int hour = 1; hour < HOURS; hour++) {
      double shared = 0.37 * random.nextGaussian();
      for (double[] series : values) {
        series[hour] = 0.9 * series[hour - 1] + shared + 0.2 * random.nextGaussian();
      }
    }
    return values;
  }

  static double[][] mapped(double[][] values, DoubleUnaryOperator function) {
    return Arrays.stream(values)
        .map(series -> Arrays.stream(series).map(function).toArray())
        .toArray(double[][]::new);
  }

  static double[][] temperatures(Random random) {
    return mapped(weather(random), x -> Math.rint(200 + 40 * x) / 10);
  }

  /** Returns a copy with five outages of up to 12 hours in each series, away from its ends. */
  static double[][] withOutages(double[][] values, Random random) {
    double[][] seen = mapped(values, x -> x);
    for (double[] series : seen) {
      for (int k = 0; k < 5; k++) {
        int from = 5 + random.nextInt(HOURS - 25);
        Arrays.fill(series, from, from + 1 + random.nextInt(12), Double.NaN);
      }
    }
    return seen;
  }

  static Signals signals(double[][] values) {
    return Signals.of(
        new double[][][] {values}, Axis.of("s", values.length), Axis.of("t", values[0].length));
  }
}
