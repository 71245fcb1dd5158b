package org.productgraph.solvers.internal.distance;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.productgraph.run.Execution;

/** Takes the drift out of each node's readings, along every dimension that has one. */
final class Changes {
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

  private final NodeSeries series;
  private final Execution execution;

  private Changes(NodeSeries series, Execution execution) {
    this.series = series;
    this.execution = execution;
  }

  /** Replaces the readings by the normal scores of their changes. */
  static void toNormalScores(NodeSeries series, Execution execution) {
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
      if (filter(drift) && !Drift.isMostlyTies(series)) {
        Drift.of(series, execution).stream()
            .filter(rest -> rest.dimension() == drift.dimension())
            .filter(rest -> rest.correlation() >= STILL_DRIFTING)
            .forEach(this::filter);
      }
      done.add(drift.dimension());
    }
    return !done.isEmpty();
  }

  /** Filters each node by its own correlation, and returns whether most were differenced. */
  private boolean filter(Drift drift) {
    Lines lines = new Lines(series.dimensions(), drift.dimension());
    AtomicInteger lead = new AtomicInteger();
    series.forEach(
        execution,
        (node, values) -> {
          double own = lines.lagCorrelation(values);
          double r = Double.isNaN(own) ? drift.correlation() : Math.max(0, own);
          if (!Double.isNaN(own)) {
            lead.addAndGet(r >= UNIT ? 1 : -1);
          }
          centre(values);
          lines.toChanges(values, r >= UNIT ? 1 : r);
        });
    return lead.get() > 0;
  }

  /** Subtracts the first reading, so that a constant node has changes of exactly zero. */
  private static void centre(double[] values) {
    double first = Arrays.stream(values).filter(Double::isFinite).findFirst().orElse(0);
    Arrays.setAll(values, k -> values[k] - first);
  }
}
