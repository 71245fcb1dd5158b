package org.productgraph.solvers.internal.restore.data;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.productgraph.internal.Vectors;
import org.productgraph.restore.Readings;

/**
 * What each cell's value is about, before anything is learned. It is the level of the cell's
 * series, plus that series' unit times an offset for each of the cell's other nodes.
 */
public final class Levels {
  /**
   * A unit is the series' own spread to this power, and the typical spread for the rest. A small
   * series has more noise for its size, and on real data 1 does nearly 1% worse.
   */
  private static final double OWN = 0.75;

  /** Spreads that differ by more than this factor come from other units, and count in full. */
  private static final double COMPARABLE = 10;

  /** A series with few readings gets the typical spread, which counts as this many of them. */
  private static final double PRIOR_READINGS = 2;

  /** The mean of a constant series is off by this share through rounding, which is no spread. */
  private static final double ROUNDING = 1e-12;

  private final Readings readings;
  private final double[] units;

  /** By dimension and node. Those of the series are in the readings' unit, and not in their own. */
  private final double[][] offsets;

  private final double mean;

  private Levels(Readings readings, double mean, double[] units) {
    this.readings = readings;
    this.mean = mean;
    this.units = units;
    offsets = new double[readings.dimensions().size()][];
    Arrays.setAll(offsets, d -> new double[readings.size(d)]);
  }

  /** Returns levels of 0 and units of 1. */
  public static Levels none(Readings readings) {
    return new Levels(readings, 0, Vectors.filled(readings.size(readings.series()), 1));
  }

  /**
   * Fits the levels by one round of means, which is exact without gaps. A node without readings
   * gets the overall one.
   *
   * @param withOffsets says which dimensions beside that of the series get offsets. One whose nodes
   *     are single cells gets none, since they would leave nothing.
   * @param scaled whether the units bring the series to a variance of about 1, or are all 1
   */
  public static Levels of(Readings readings, IntPredicate withOffsets, boolean scaled) {
    int series = readings.series();
    NodeTotals totals = NodeTotals.of(readings, series, readings.values());
    double[] means = totals.means();
    double[] units = scaled ? units(readings, means) : Vectors.filled(means.length, 1);
    Levels fit = new Levels(readings, totals.overall(), units);
    if (series != Readings.NONE) {
      Arrays.setAll(fit.offsets[series], node -> means[node] - fit.mean);
    }
    double[] rest = fit.rest();
    for (int d = 0; d < fit.offsets.length; d++) {
      if (d != series && readings.size(d) > 1 && readings.fibres(d) > 1 && withOffsets.test(d)) {
        fit.shift(d, rest, NodeTotals.of(readings, d, rest).means());
      }
    }
    return fit;
  }

  /** Moves an amount for each node of a dimension from the rest into the offsets. */
  private void shift(int dimension, double[] rest, double[] amounts) {
    int stride = readings.stride(dimension);
    for (int cell = 0; cell < rest.length; ) {
      for (double amount : amounts) {
        for (int end = cell + stride; cell < end; cell++) {
          rest[cell] -= amount;
        }
      }
    }
    for (int node = 0; node < amounts.length; node++) {
      offsets[dimension][node] +=
          amounts[node] * (dimension == readings.series() ? units[node] : 1);
    }
  }

  private static double[] units(Readings readings, double[] means) {
    NodeTotals squares =
        NodeTotals.bySeries(
            readings,
            cell ->
                Math.pow(readings.get(cell) - means[readings.node(cell, readings.series())], 2));
    double[] counts = squares.counts();
    double[] spreads = new double[means.length];
    Arrays.setAll(spreads, k -> Math.sqrt(squares.sums()[k] / Math.max(1, counts[k] - 1)));
    Arrays.setAll(spreads, k -> spreads[k] > ROUNDING * Math.abs(means[k]) ? spreads[k] : 0);
    double typical = Vectors.positiveMedian(spreads);
    double[] units = new double[means.length];
    for (int k = 0; k < means.length; k++) {
      double trust = Math.max(0, counts[k] - 1) / (counts[k] + PRIOR_READINGS);
      // A constant series gets the unit 0, and so stays constant. One reading shows no constancy.
      double size = spreads[k] / typical;
      double comparable = Math.max(1 / COMPARABLE, Math.min(COMPARABLE, size));
      units[k] = typical > 0 ? typical * Math.pow(size / Math.pow(comparable, 1 - OWN), trust) : 0;
    }
    return units;
  }

  /**
   * A sensor that ran only in summer has too high a mean. So each series is regressed on the mean
   * course of all, and its level is moved to where that course is on average.
   */
  public void allowForPeriods() {
    double[] rest = rest();
    int time = readings.time();
    int series = readings.series();
    double[] course = NodeTotals.of(readings, time, rest).means();
    double centre = Vectors.sum(course) / course.length;
    double[] seen = new double[rest.length];
    double[] squares = new double[rest.length];
    double[] products = new double[rest.length];
    for (int cell = 0; cell < rest.length; cell++) {
      seen[cell] =
          Double.isNaN(rest[cell]) ? Double.NaN : course[readings.node(cell, time)] - centre;
      squares[cell] = seen[cell] * seen[cell];
      products[cell] = seen[cell] * rest[cell];
    }
    double[] means = NodeTotals.of(readings, series, rest).means();
    double[] periods = NodeTotals.of(readings, series, seen).means();
    double[] variances = NodeTotals.of(readings, series, squares).means();
    double[] covariances = NodeTotals.of(readings, series, products).means();
    for (int k = 0; k < means.length; k++) {
      // This halves the slope for a period twice as far out as the course varied within it.
      double spread = variances[k] - 0.75 * periods[k] * periods[k];
      means[k] -= spread > 0 ? (covariances[k] - means[k] * periods[k]) / spread * periods[k] : 0;
    }
    shift(series, rest, means);
  }

  /**
   * Lets a function give the levels of a dimension's nodes without readings. It gets the others',
   * with NaN for these.
   */
  public void fillEmptyNodes(int dimension, UnaryOperator<double[]> fill) {
    double[] own = offsets[dimension];
    double[] counts = NodeTotals.of(readings, dimension, readings.values()).counts();
    if (Arrays.stream(counts).anyMatch(count -> count == 0)) {
      double[] known = new double[own.length];
      Arrays.setAll(known, node -> counts[node] > 0 ? own[node] : Double.NaN);
      double[] filled = fill.apply(known);
      Arrays.setAll(own, node -> counts[node] > 0 ? own[node] : filled[node]);
    }
  }

  /** Returns the readings less their levels, in their units. */
  public Readings remove() {
    double[] rest = rest();
    return readings.withValues(cell -> rest[cell]);
  }

  private double[] rest() {
    double[] rest = readings.values();
    for (int cell = 0; cell < rest.length; cell++) {
      double unit = units[readings.node(cell, readings.series())];
      rest[cell] = (rest[cell] - restore(cell, 0)) / (unit > 0 ? unit : 1);
    }
    return rest;
  }

  /** Undoes {@link #remove} for one value. */
  public double restore(int cell, double value) {
    double level = mean;
    double inUnits = value;
    double unit = units[0];
    for (int d = offsets.length - 1, outer = cell; d >= 0; outer /= offsets[d--].length) {
      int node = outer % offsets[d].length;
      if (d == readings.series()) {
        level += offsets[d][node];
        unit = units[node];
      } else {
        inUnits += offsets[d][node];
      }
    }
    return level + unit * inUnits;
  }
}
