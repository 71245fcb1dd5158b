package org.productgraph.solvers.internal.choice.distance;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.productgraph.run.Execution;

/** Takes the drift out of each node's readings, along every dimension that has one. */
public record Changes(NodeSeries series, Execution execution) {
  /**
   * From here on a series is taken for a total or a random walk, and differenced outright. An
   * estimate falls short of a true 1 by about 5 / length, and any shortfall would leave the trend
   * in.
   */
  private static final double UNIT = 0.98;

  /** The differences of a total, such as daily cases, drift in their turn if they reach this. */
  private static final double STILL_DRIFTING = 0.5;

  /** Equal changes of decimal numbers can differ by this many units in their last place. */
  private static final int ROUNDINGS = 8;

  /** Replaces the readings by the normal scores of their changes. */
  public static void toNormalScores(NodeSeries series, Execution execution) {
    double[] rounding = new double[series.size()];
    series.forEach(
        execution,
        (node, values) -> {
          double largest =
              Arrays.stream(values).filter(Double::isFinite).map(Math::abs).max().orElse(0);
          rounding[node] = ROUNDINGS * Math.ulp(largest);
        });
    boolean changed = new Changes(series, execution).removeDrift();
    series.forEach(
        execution, (node, values) -> Ranks.toNormalScores(values, changed ? rounding[node] : 0));
  }

  /** Takes the strongest drift first, since what seems a drift along another may go with it. */
  private boolean removeDrift() {
    Set<Integer> done = new HashSet<>();
    while (done.size() < series.dimensions().axes()) {
      Optional<Drift> next =
          Drift.of(series, execution).stream()
              .filter(drift -> !done.contains(drift.dimension()))
              .findFirst();
      if (next.isEmpty()) {
        break;
      }
      Drift drift = next.get();
      int[] differenced = filter(drift);
      if (differenced.length > 0) {
        filterAgain(series.only(differenced), drift.dimension());
      }
      done.add(drift.dimension());
    }
    return !done.isEmpty();
  }

  private void filterAgain(NodeSeries differenced, int dimension) {
    if (!Drift.isMostlyTies(differenced)) {
      Drift.of(differenced, execution).stream()
          .filter(rest -> rest.dimension() == dimension && rest.correlation() >= STILL_DRIFTING)
          .forEach(this::filter);
    }
  }

  /** Filters each node by its own correlation, and returns the nodes that were differenced. */
  private int[] filter(Drift drift) {
    double[] own = new double[series.size()];
    series.forEach(
        execution,
        (node, values) -> {
          centre(values);
          Lines lines = new Lines(values, series.dimensions(), drift.dimension());
          own[node] = lines.lagCorrelation();
          double r = Math.max(0, Double.isNaN(own[node]) ? drift.correlation() : own[node]);
          lines.toChanges(r >= UNIT ? 1 : r);
        });
    return IntStream.range(0, own.length).filter(node -> own[node] >= UNIT).toArray();
  }

  /** Subtracts the first reading, so that a constant node has changes of exactly zero. */
  private static void centre(double[] values) {
    double first = Arrays.stream(values).filter(Double::isFinite).findFirst().orElse(0);
    Arrays.setAll(values, k -> values[k] - first);
  }
}
