package org.productgraph.signal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.productgraph.internal.Require;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Text;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;

/** A view of signals on another scale, with the way back. Gaps stay gaps. */
public final class TransformedSignals implements Signals {
  /** A function of a value and of the cell that it is in. */
  private interface CellFunction {
    double apply(int cell, double value);
  }

  private final Signals original;
  private final int cells;
  private final boolean logarithmic;
  private final CellFunction forward;
  private final CellFunction backward;

  private TransformedSignals(
      Signals original, boolean logarithmic, CellFunction forward, CellFunction backward) {
    this.original = original;
    this.logarithmic = logarithmic;
    this.forward = forward;
    this.backward = backward;
    cells = original.cells();
  }

  /** Returns the signals as they are. */
  public static TransformedSignals identity(Signals signals) {
    CellFunction same = (cell, value) -> value;
    return new TransformedSignals(signals, false, same, same);
  }

  /** Returns the natural logarithms. Reading a value that is not positive is an error. */
  public static TransformedSignals log(Signals signals) {
    return new TransformedSignals(
        signals, true, (cell, value) -> Math.log(value), (cell, value) -> Math.exp(value));
  }

  /**
   * Returns these signals with each node of an axis at mean 0 and standard deviation 1, which takes
   * one pass over them. A constant node becomes zero.
   */
  public TransformedSignals standardized(String axis) {
    List<String> names = axes().stream().map(Axis::name).toList();
    int m = names.indexOf(axis);
    Require.that(
        m >= 0, "There is no axis '%s' to standardize. The axes are %s.", axis, Text.quoted(names));
    Shape shape = Axes.shape(axes());
    double[] counts = new double[shape.size(m)];
    double[] means = new double[counts.length];
    double[] spreads = new double[counts.length];
    for (int t = 0; t < samples(); t++) {
      Execution.checkInterrupted();
      double[] values = sample(t);
      Axes.checkAndCountGaps(axes(), t, values, 0, cells);
      for (int cell = 0; cell < cells; cell++) {
        if (!Double.isNaN(values[cell])) {
          // Welford's update, which a large mean does not spoil.
          int node = shape.coordinate(cell, m);
          double change = values[cell] - means[node];
          means[node] += change / ++counts[node];
          spreads[node] += change * (values[cell] - means[node]);
        }
      }
    }
    Arrays.setAll(spreads, node -> spreads[node] > 0 ? Math.sqrt(spreads[node] / counts[node]) : 1);
    borrowForUnseen(counts, means, spreads);
    return new TransformedSignals(
        original,
        logarithmic,
        (cell, value) ->
            (forward.apply(cell, value) - means[shape.coordinate(cell, m)])
                / spreads[shape.coordinate(cell, m)],
        (cell, value) ->
            backward.apply(
                cell,
                value * spreads[shape.coordinate(cell, m)] + means[shape.coordinate(cell, m)]));
  }

  /** An estimate for a node without readings is restored to the average node's scale. */
  private static void borrowForUnseen(double[] counts, double[]... columns) {
    for (double[] column : columns) {
      double average =
          IntStream.range(0, counts.length)
              .filter(node -> counts[node] > 0)
              .mapToDouble(node -> column[node])
              .average()
              .orElse(1);
      Arrays.setAll(column, node -> counts[node] > 0 ? column[node] : average);
    }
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

  @Override
  public void read(int sample, double[] into, int offset) {
    original.read(sample, into, offset);
    for (int cell = 0; cell < cells; cell++) {
      double value = into[offset + cell];
      if (logarithmic && value <= 0) {
        throw new InvalidInputException(
            Text.format(
                "The value at %s is %s, which has no logarithm. Leave out `TransformedSignals.log`"
                    + " or, if it marks a gap, use `NaN, or withMissing(\"%s\") for a file`.",
                Axes.place(axes(), sample, cell), Text.number(value), Text.number(value)));
      }
      into[offset + cell] = forward.apply(cell, value);
    }
  }
}
