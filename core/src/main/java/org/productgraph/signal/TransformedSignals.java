package org.productgraph.signal;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.productgraph.internal.Domain;
import org.productgraph.internal.Require;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Text;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;

/**
 * A view of signals on another scale, such as their logarithms, which can also convert values back.
 * Nothing is copied: each sample is transformed as it is read. Gaps stay gaps.
 *
 * @since 0.1.0
 */
public final class TransformedSignals implements Signals {
  /** A function of a value and of the cell that it is in. */
  private interface CellFunction {
    double apply(int cell, double value);
  }

  private final Signals original;
  private final int cells;
  private final Domain domain;
  private final CellFunction forward;
  private final CellFunction backward;
  private final Function<Signals, TransformedSignals> recipe;

  private TransformedSignals(
      Signals original,
      Domain domain,
      CellFunction forward,
      CellFunction backward,
      Function<Signals, TransformedSignals> recipe) {
    this.recipe = recipe;
    this.original = original;
    this.domain = domain;
    this.forward = forward;
    this.backward = backward;
    cells = original.cells();
  }

  /** Returns the signals as they are. */
  public static TransformedSignals identity(Signals signals) {
    CellFunction same = (cell, value) -> value;
    return new TransformedSignals(signals, Domain.ALL, same, same, TransformedSignals::identity);
  }

  /**
   * Returns the natural logarithms. A value that is not positive is refused when it is {@link
   * #read}.
   */
  public static TransformedSignals log(Signals signals) {
    return new TransformedSignals(
        signals,
        Domain.POSITIVE,
        (cell, value) -> Math.log(value),
        (cell, value) -> Math.exp(value),
        TransformedSignals::log);
  }

  /**
   * Returns the natural logarithms of 1 + x, which suit counts and amounts that can be zero. A
   * value of -1 or less is refused when it is {@link #read}.
   *
   * @since 0.2.0
   */
  public static TransformedSignals log1p(Signals signals) {
    return new TransformedSignals(
        signals,
        Domain.ABOVE_MINUS_ONE,
        (cell, value) -> Math.log1p(value),
        (cell, value) -> Math.expm1(value),
        TransformedSignals::log1p);
  }

  /**
   * Returns these signals with each node of an axis at mean 0 and standard deviation 1, which takes
   * one pass over them. A constant node becomes zero.
   *
   * @throws InvalidInputException as {@link NodeScales#of} and {@link #read} do
   * @throws CancellationException if the thread is interrupted
   */
  public TransformedSignals standardized(String axis) {
    indexToStandardize(axis);
    NodeScales scales = NodeScales.of(this, axis, Execution.defaults().withThreads(1));
    return standardized(axis, scales, other -> appliedTo(other).standardized(axis));
  }

  /**
   * Returns these signals with each node of an axis standardized by given scales, such as those of
   * all the batches that these signals are one of.
   *
   * @throws InvalidInputException if there is no such axis, or the scales are for another number of
   *     nodes
   * @since 0.2.0
   */
  public TransformedSignals standardized(String axis, NodeScales scales) {
    return standardized(axis, scales, other -> appliedTo(other).standardized(axis, scales));
  }

  private TransformedSignals standardized(
      String axis, NodeScales scales, Function<Signals, TransformedSignals> again) {
    int m = indexToStandardize(axis);
    Shape shape = Axes.shape(axes());
    Require.that(
        scales.size() == shape.size(m),
        "Axis '%s' has %d nodes, but the scales given for it have %d.",
        axis,
        shape.size(m),
        scales.size());
    double[] means = orAverage(scales, node -> scales.readings(node) > 0, scales::mean);
    double[] spreads = orAverage(scales, node -> scales.deviation(node) > 0, scales::deviation);
    return new TransformedSignals(
        original,
        domain,
        (cell, value) -> {
          int node = shape.coordinate(cell, m);
          return scales.centred(node, forward.apply(cell, value)) / spreads[node];
        },
        (cell, value) -> {
          int node = shape.coordinate(cell, m);
          return backward.apply(cell, value * spreads[node] + means[node]);
        },
        again);
  }

  /**
   * Returns other signals with the same axes under the same transforms. Scales that {@link
   * #standardized(String)} measured are measured again, on those signals alone.
   *
   * @throws InvalidInputException as {@link #standardized(String)} does
   * @since 0.3.0
   */
  public TransformedSignals appliedTo(Signals other) {
    return recipe.apply(other);
  }

  private int indexToStandardize(String axis) {
    List<String> names = axes().stream().map(Axis::name).toList();
    int m = names.indexOf(axis);
    Require.that(
        m >= 0, "There is no axis '%s' to standardize. The axes are %s.", axis, Text.quoted(names));
    return m;
  }

  /** A node with too few readings to show its level or spread gets that of the average node. */
  private static double[] orAverage(
      NodeScales scales, IntPredicate shown, IntToDoubleFunction measure) {
    double average =
        IntStream.range(0, scales.size()).filter(shown).mapToDouble(measure).average().orElse(1);
    return IntStream.range(0, scales.size())
        .mapToDouble(node -> shown.test(node) ? measure.applyAsDouble(node) : average)
        .toArray();
  }

  /** Returns the signals before any transform. */
  public Signals original() {
    return original;
  }

  /** Returns a transformed value of a cell on the original scale. */
  public double restore(int cell, double value) {
    return backward.apply(cell, value);
  }

  @Override
  public List<Axis> axes() {
    return original.axes();
  }

  @Override
  public int samples() {
    return original.samples();
  }

  @Override
  public int cells() {
    return cells;
  }

  /**
   * {@inheritDoc}
   *
   * @throws InvalidInputException if a logarithm is asked of a value that has none
   */
  @Override
  public void read(int sample, double[] into, int offset) {
    original.read(sample, into, offset);
    transform(sample, into, offset);
  }

  /** Transforms a sample of the original signals in place. */
  void transform(int sample, double[] values, int offset) {
    for (int cell = 0; cell < cells; cell++) {
      double value = values[offset + cell];
      if (domain.excludes(value)) {
        throw domain.refusal(Axes.place(axes(), sample, cell), value);
      }
      values[offset + cell] = forward.apply(cell, value);
    }
  }
}
