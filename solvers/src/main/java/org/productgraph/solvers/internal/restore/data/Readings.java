package org.productgraph.solvers.internal.restore.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.productgraph.ProductGraphLearner;
import org.productgraph.Settings;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Extremes;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Require;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.run.Execution;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;
import org.productgraph.signal.TransformedSignals;

/** The signals to restore, in memory, with the scale of the work and the roles of their axes. */
public final class Readings {
  public final List<Axis> axes;
  public final Shape shape;
  public final RestorerSettings asked;
  public final Settings settings;

  /** The axes whose graphs are learned. */
  public final int[] learned;

  /** The longest fixed axis, usually time, or -1. */
  public final int time;

  private final Source source;
  private final WorkScale scale;
  private final double[][] values;

  /**
   * The signals as they were passed.
   *
   * @param raw the samples before any transform of the caller's
   * @param given the samples after it
   * @param lowest the least that an estimate may be
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Source(
      TransformedSignals signals, double[][] raw, double[][] given, double lowest) {}

  private Readings(Source source, RestorerSettings asked, WorkScale scale, double[][] values) {
    this.source = source;
    this.asked = asked;
    this.scale = scale;
    this.values = values;
    axes = source.signals().axes();
    shape = Shape.of(axes, Axis::size);
    settings = asked.learner().settingsFor(axes);
    learned = IntStream.range(0, axes.size()).filter(m -> fixed(m).isEmpty()).toArray();
    time =
        IntStream.range(0, axes.size())
            .filter(m -> fixed(m).filter(graph -> graph.edgeCount() > 0).isPresent())
            .boxed()
            .max(Comparator.comparingInt(shape::size))
            .orElse(-1);
  }

  /** Checks the settings and the memory, and reads the signals. */
  public static Readings of(Signals signals, RestorerSettings asked) {
    Execution execution = asked.learner().settingsFor(signals.axes()).execution();
    List<String> names = signals.axes().stream().map(Axis::name).toList();
    asked.alphas().keySet().forEach(axis -> Require.axis(axis, names));
    String job =
        Text.format(
            "Restoring %s of %,d cells", Text.count(signals.samples(), "sample"), signals.cells());
    Memory.require(
        8.0 * signals.cells() * (9.0 * signals.samples() + 12 * Parallel.workers(execution)),
        job,
        "");
    Require.that(
        (long) signals.samples() * signals.cells() <= Memory.LONGEST_ARRAY,
        "%s is beyond the limit of %,d values. Restore the samples in parts.",
        job,
        Memory.LONGEST_ARRAY);
    TransformedSignals transformed =
        signals instanceof TransformedSignals view ? view : TransformedSignals.identity(signals);
    double[][] given = samples(transformed);
    if (Arrays.stream(given).flatMapToDouble(Arrays::stream).anyMatch(Double::isInfinite)
        || Arrays.stream(given).flatMapToDouble(Arrays::stream).allMatch(Double::isNaN)) {
      // The levels would spread an infinite value over its whole node; this throws with its place.
      Statistics.of(signals, execution);
    }
    double[][] raw = transformed == signals ? samples(transformed.original()) : given;
    boolean signed = Arrays.stream(raw).flatMapToDouble(Arrays::stream).anyMatch(x -> x < 0);
    Source source = new Source(transformed, raw, given, signed ? Double.NEGATIVE_INFINITY : 0);
    return new Readings(source, asked, WorkScale.PLAIN, given);
  }

  private static double[][] samples(Signals signals) {
    return IntStream.range(0, signals.samples()).mapToObj(signals::sample).toArray(double[][]::new);
  }

  /** Returns these readings with another scale for the work. */
  public Readings on(WorkScale other) {
    if (other.equals(scale)) {
      return this;
    }
    double[][] scaled =
        Arrays.stream(source.given())
            .map(sample -> Arrays.stream(sample).map(other::forward).toArray())
            .toArray(double[][]::new);
    return new Readings(source, asked, other, scaled);
  }

  /** Returns these readings with the graph of an axis fixed as a chain. */
  public Readings withChain(int axis) {
    ProductGraphLearner learner =
        asked.learner().withFixed(axes.get(axis).name(), SparseLaplacian.chain(shape.size(axis)));
    return new Readings(source, asked.withLearner(learner), scale, values);
  }

  /** Returns the shape of the samples end to end: their number, and then the axes. */
  public Shape shapeWithSamples() {
    return new Shape(
        IntStream.concat(IntStream.of(values.length), axes.stream().mapToInt(Axis::size))
            .toArray());
  }

  public WorkScale scale() {
    return scale;
  }

  /** Returns the values on the scale of the work. They must not be changed. */
  public double[][] values() {
    return values;
  }

  /** Returns the values on the original scale. They must not be changed. */
  public double[][] raw() {
    return source.raw();
  }

  /** Returns whether the caller has chosen a scale by passing transformed signals. */
  public boolean isTransformed() {
    return source.raw() != source.given();
  }

  /** Returns 0 if no reading is negative, and otherwise minus infinity. */
  public double lowest() {
    return source.lowest();
  }

  public Execution execution() {
    return settings.execution();
  }

  private Optional<SparseLaplacian> fixed(int axis) {
    return settings.axes().get(axis).fixed();
  }

  /** Returns whether an axis has a fixed graph that links each node to the next. */
  public boolean isChain(int axis) {
    return fixed(axis)
        .filter(graph -> graph.size() > 1)
        .filter(graph -> IntStream.range(1, graph.size()).allMatch(k -> graph.weight(k - 1, k) > 0))
        .isPresent();
  }

  public SparseLaplacian timeGraph() {
    return fixed(time).orElseThrow();
  }

  /** Returns a warning for each value that looks like a marker of gaps. */
  public List<String> markerWarnings() {
    Extremes extremes = new Extremes();
    for (double[] sample : raw()) {
      extremes.add(sample, 0, sample.length);
    }
    return extremes.markers().entrySet().stream()
        .map(marker -> Extremes.warning(marker.getKey(), marker.getValue()))
        .toList();
  }

  public Signals signals(double[][] samples) {
    return Signals.of(samples, axes.toArray(new Axis[0]));
  }

  /** Returns an estimate for a cell of a sample on the original scale. */
  public double original(int cell, double value) {
    return Math.max(source.lowest(), source.signals().restore(cell, scale.back(value)));
  }

  /** Returns estimates, which are overwritten, on the original scale. */
  public Signals original(double[][] estimates) {
    for (double[] sample : estimates) {
      Arrays.setAll(sample, cell -> original(cell, sample[cell]));
    }
    return signals(estimates);
  }

  /** Returns the readings with values at some gaps, which are numbered through all samples. */
  public Signals filled(int[] gaps, double[] fills) {
    double[][] samples = Vectors.copy(raw());
    for (int k = 0; k < gaps.length; k++) {
      samples[gaps[k] / shape.cells()][gaps[k] % shape.cells()] = fills[k];
    }
    return signals(samples);
  }
}
