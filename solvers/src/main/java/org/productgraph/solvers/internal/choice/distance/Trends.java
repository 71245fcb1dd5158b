package org.productgraph.solvers.internal.choice.distance;

import org.productgraph.internal.Shape;
import org.productgraph.plugin.Parameter;
import org.productgraph.run.Execution;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Distance;
import org.productgraph.signal.NodeScales;
import org.productgraph.signal.Signals;
import org.productgraph.signal.TransformedSignals;
import org.productgraph.signal.internal.ComputedSignals;

/**
 * A node's trend is its mean within each of a few stretches of its readings. Any two trends are
 * likely to correlate by accident, and under noise the step before does not reveal them.
 */
public final class Trends {
  /** What asks a distance to remove them, after its name. */
  public static final String REMOVED = ":trend=remove";

  /** This many stretches take 99% of the variance of a line, and 90% of a random walk's. */
  public static final int STRETCHES = 10;

  static final Parameter PARAMETER =
      Parameter.optional(
          "trend", "'remove' each node's mean within each tenth of its readings, or 'keep' it");

  private final Signals signals;
  private final int m;
  private final Shape shape;

  private Trends(Signals signals, int m) {
    this.signals = signals;
    this.m = m;
    shape = Shape.of(signals.axes(), Axis::size);
  }

  /**
   * Returns what a distance has prepared, without trends if its arguments say so. This comes last,
   * so that ranks have tamed the outliers that would shift a stretch.
   */
  static Signals asAsked(Distance.Context context, Signals prepared) {
    if (!context.arguments().has(PARAMETER.name())
        || context.arguments().oneOf(PARAMETER.name(), "keep", "remove").equals("keep")) {
      return prepared;
    }
    // The prepared signals may have this axis alone.
    Axis axis = context.signals().axes().get(context.axis());
    Signals rest = new Trends(prepared, prepared.axes().indexOf(axis)).removed();
    return TransformedSignals.identity(rest)
        .standardized(axis.name(), NodeScales.of(rest, axis.name(), context.execution()));
  }

  private interface Visitor {
    void visit(int stretch, int node, int cell);
  }

  private void forEachCell(int sample, Visitor visitor) {
    long fibres = shape.fibres(m);
    for (int fibre = 0; fibre < fibres; fibre++) {
      int stretch = (int) ((sample * fibres + fibre) * STRETCHES / (signals.samples() * fibres));
      int start = shape.fibreStart(m, fibre);
      for (int node = 0; node < shape.size(m); node++) {
        visitor.visit(stretch, node, start + node * shape.stride(m));
      }
    }
  }

  private Signals removed() {
    double[][] means = means();
    return new ComputedSignals(
        signals.axes(),
        signals.samples(),
        (sample, into, offset) -> {
          signals.read(sample, into, offset);
          forEachCell(sample, (stretch, node, cell) -> into[offset + cell] -= means[stretch][node]);
        });
  }

  /** A running mean stays exact on equal readings. */
  private double[][] means() {
    double[][] means = new double[STRETCHES][shape.size(m)];
    long[][] counts = new long[STRETCHES][shape.size(m)];
    double[] values = new double[signals.cells()];
    for (int sample = 0; sample < signals.samples(); sample++) {
      Execution.checkInterrupted();
      signals.read(sample, values, 0);
      forEachCell(
          sample,
          (stretch, node, cell) -> {
            if (!Double.isNaN(values[cell])) {
              counts[stretch][node]++;
              means[stretch][node] += (values[cell] - means[stretch][node]) / counts[stretch][node];
            }
          });
    }
    return means;
  }
}
