package org.productgraph.solvers;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.productgraph.restore.Readings;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.solvers.internal.restore.data.Gaps;

/**
 * Invented series with outages, and the truth behind them.
 *
 * @param truth series by times
 */
record GappySeries(int count, int times, double[] truth, double[] seen) {
  /** Series at different levels that drift in three groups, and a little each on its own. */
  static GappySeries drifting(int count, int times, long seed) {
    Random random = new Random(seed);
    double[][] groups = new double[3][];
    Arrays.setAll(groups, group -> drift(times, random));
    double[] truth = new double[count * times];
    for (int s = 0; s < count; s++) {
      double[] own = drift(times, random);
      for (int t = 0; t < times; t++) {
        truth[s * times + t] = s - 3 + groups[s % 3][t] + 0.5 * own[t];
      }
    }
    return new GappySeries(count, times, truth, truth.clone());
  }

  /** An autoregression of variance 1. */
  private static double[] drift(int times, Random random) {
    double[] values = new double[times];
    values[0] = random.nextGaussian();
    for (int t = 1; t < times; t++) {
      values[t] = 0.96 * values[t - 1] + 0.28 * random.nextGaussian();
    }
    return values;
  }

  /** Replaces each value by a function of its cell and itself. */
  GappySeries mapped(DoubleBinaryOperator function) {
    double[] values = new double[truth.length];
    Arrays.setAll(values, cell -> function.applyAsDouble(cell, truth[cell]));
    return new GappySeries(count, times, values, values.clone());
  }

  /** Adds outages of one length, which cover about a sixth of the cells. */
  GappySeries withOutages(int length) {
    Random random = new Random(length);
    double[] values = seen.clone();
    for (int k = 0; k < truth.length / length / 6; k++) {
      int start = random.nextInt(count) * times + random.nextInt(times - length);
      Arrays.fill(values, start, start + length, Double.NaN);
    }
    return new GappySeries(count, times, truth, values);
  }

  Signals signals() {
    return Signals.of(new double[][] {seen}, Axis.of("s", count), Axis.of("t", times));
  }

  IntStream gaps() {
    return IntStream.range(0, seen.length).filter(cell -> Double.isNaN(seen[cell]));
  }

  double mae(double[] filled) {
    return gaps().mapToDouble(cell -> Math.abs(filled[cell] - truth[cell])).average().orElseThrow();
  }

  double mae(Restoration filled) {
    return mae(filled.signals().sample(0));
  }

  double maeOfInterpolation() {
    Readings readings = Readings.of(signals().axes(), cell -> seen[cell]);
    return mae(Gaps.interpolated(readings.withRoles(0, List.of(1))));
  }
}
