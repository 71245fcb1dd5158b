package org.productgraph.solvers.internal.restore;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.productgraph.Settings;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Require;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Text;
import org.productgraph.run.Execution;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;
import org.productgraph.signal.TransformedSignals;

/** The signals to restore, in memory, with the roles of their axes. */
public final class Readings {
  final List<Axis> axes;
  final Shape shape;
  final Settings settings;

  /** The axes whose graphs are learned. */
  final int[] learned;

  /** The longest fixed axis, usually time, or -1. */
  final int time;

  /** The values on the original scale. */
  final double[][] raw;

  private final TransformedSignals transformed;
  private final double[][] values;

  public Readings(Signals signals, RestorerSettings asked) {
    transformed =
        signals instanceof TransformedSignals given ? given : TransformedSignals.identity(signals);
    axes = signals.axes();
    shape = Shape.of(axes, Axis::size);
    settings = asked.learner().settingsFor(axes);
    List<String> names = axes.stream().map(Axis::name).toList();
    asked.alphas().keySet().forEach(axis -> Require.axis(axis, names));
    Memory.require(
        8.0
            * signals.cells()
            * (9.0 * signals.samples() + 12 * Parallel.workers(settings.execution())),
        Text.format(
            "Restoring %s of %,d cells", Text.count(signals.samples(), "sample"), signals.cells()),
        "");
    learned =
        IntStream.range(0, axes.size())
            .filter(m -> settings.axes().get(m).fixed().isEmpty())
            .toArray();
    time =
        IntStream.range(0, axes.size())
            .filter(
                m ->
                    settings
                        .axes()
                        .get(m)
                        .fixed()
                        .filter(graph -> graph.edgeCount() > 0)
                        .isPresent())
            .boxed()
            .max(Comparator.comparingInt(shape::size))
            .orElse(-1);
    values =
        IntStream.range(0, signals.samples())
            .mapToObj(transformed::sample)
            .toArray(double[][]::new);
    if (Arrays.stream(values)
        .anyMatch(sample -> Arrays.stream(sample).anyMatch(Double::isInfinite))) {
      // The levels would spread the value over its whole node; this throws with its true place.
      Statistics.of(signals, settings.execution());
    }
    raw =
        !(signals instanceof TransformedSignals)
            ? values
            : IntStream.range(0, signals.samples())
                .mapToObj(transformed.original()::sample)
                .toArray(double[][]::new);
  }

  /** Returns the values on the scale of the work. They must not be changed. */
  public double[][] values() {
    return values;
  }

  Execution execution() {
    return settings.execution();
  }

  SparseLaplacian timeGraph() {
    return settings.axes().get(time).fixed().orElseThrow();
  }

  Signals signals(double[][] samples) {
    return Signals.of(samples, axes.toArray(new Axis[0]));
  }

  double original(int cell, double value) {
    return transformed.restore(cell, value);
  }

  /** Returns estimates, which are overwritten, on the original scale. */
  public Signals restore(double[][] estimates, boolean keepReadings) {
    for (int t = 0; t < estimates.length; t++) {
      double[] sample = estimates[t];
      double[] given = raw[t];
      Arrays.setAll(
          sample,
          cell ->
              keepReadings && !Double.isNaN(given[cell])
                  ? given[cell]
                  : original(cell, sample[cell]));
    }
    return signals(estimates);
  }
}
