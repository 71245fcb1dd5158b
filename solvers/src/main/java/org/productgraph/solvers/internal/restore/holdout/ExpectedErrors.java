package org.productgraph.solvers.internal.restore.holdout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.productgraph.internal.Vectors;
import org.productgraph.restore.Readings;
import org.productgraph.signal.Axis;
import org.productgraph.solvers.internal.restore.data.Unread;

/**
 * How far off each fill is likely to be. That is the {@link ErrorSize} of its traits, times a
 * factor for its series, since smooth and rough series differ in ways that no trait shows.
 */
public final class ExpectedErrors {
  /**
   * A series' factor is held to 1 by as much as this many of its own errors say. Choose it again by
   * the spread of the coverage over the series of real data.
   */
  private static final double PRIOR_ERRORS = 40;

  /** The expected size of each gap's error. */
  final double[] sizes;

  /** Each hidden reading's error over its expected size. */
  final double[] ratios;

  private final Readings readings;
  private final int[] gaps;

  public ExpectedErrors(
      Readings readings, HiddenReadings hidden, double[] tested, int[] gaps, double[] fills) {
    this.readings = readings;
    this.gaps = gaps;
    double[][] traits = new double[hidden.count()][];
    int[] series = new int[hidden.count()];
    double[] errors = new double[hidden.count()];
    for (int fold = 0, k = 0; fold < hidden.folds(); fold++) {
      GapTraits ofFold = new GapTraits(hidden.visible(fold), hidden.period());
      for (int cell : hidden.cells(fold)) {
        traits[k] = ofFold.of(cell, tested[k]);
        series[k] = series(cell);
        errors[k] = hidden.error(k, tested[k]);
        k++;
      }
    }
    ErrorSize size = new ErrorSize(traits, errors);
    ratios = new double[errors.length];
    Arrays.setAll(ratios, k -> errors[k] / size.of(traits[k]));
    double[] factors = factors(series, k -> true);
    divideByFactorsOfOthers(series);
    GapTraits ofGaps = new GapTraits(readings, hidden.period());
    sizes = new double[gaps.length];
    Arrays.setAll(sizes, k -> factors[series(gaps[k])] * size.of(ofGaps.of(gaps[k], fills[k])));
  }

  private int series(int cell) {
    return readings.node(cell, readings.series());
  }

  /**
   * A factor fits the errors that it came from too well, which would make the bounds too narrow. So
   * each half of a series' errors is divided by the factor of the other half.
   */
  private void divideByFactorsOfOthers(int[] series) {
    int[] balance = new int[readings.size(readings.series())];
    Arrays.stream(series).forEach(own -> balance[own]++);
    BitSet early = new BitSet();
    for (int k = 0; k < series.length; k++) {
      early.set(k, balance[series[k]] > 0);
      balance[series[k]] -= 2;
    }
    double[] ofEarly = factors(series, early::get);
    double[] ofLate = factors(series, k -> !early.get(k));
    Arrays.setAll(ratios, k -> ratios[k] / (early.get(k) ? ofLate : ofEarly)[series[k]]);
  }

  private double[] factors(int[] series, IntPredicate counted) {
    double mean = Arrays.stream(ratios).map(Math::abs).average().orElseThrow();
    double[] sums = Vectors.filled(readings.size(readings.series()), PRIOR_ERRORS);
    double[] counts = sums.clone();
    for (int k = 0; k < ratios.length && mean > 0; k++) {
      if (counted.test(k)) {
        sums[series[k]] += Math.abs(ratios[k]) / mean;
        counts[series[k]]++;
      }
    }
    Arrays.setAll(sums, s -> sums[s] / counts[s]);
    return sums;
  }

  /**
   * The errors that are expected of the fills of one series.
   *
   * @param label the series' node
   * @param gaps how many fills they cover
   * @param rmse the root mean squared error
   * @param mae the mean absolute error
   */
  public record OfSeries(String label, int gaps, double rmse, double mae) {}

  /** Returns those of each series that has gaps, apart from the ones whose error is unknown. */
  public List<OfSeries> bySeries(Unread unread) {
    if (readings.series() == Readings.NONE) {
      return List.of();
    }
    Errors relative = new Errors();
    Arrays.stream(ratios).forEach(relative::add);
    Map<Integer, Errors> own = new TreeMap<>();
    for (int k = 0; k < gaps.length; k++) {
      if (!unread.isGuessed(gaps[k])) {
        own.computeIfAbsent(series(gaps[k]), s -> new Errors()).add(sizes[k]);
      }
    }
    Axis axis = readings.dimensions().get(readings.series());
    List<OfSeries> all = new ArrayList<>();
    own.forEach(
        (s, size) ->
            all.add(
                new OfSeries(
                    axis.label(s),
                    (int) size.count(),
                    size.rmse() * relative.rmse(),
                    size.mae() * relative.mae())));
    return all;
  }
}
