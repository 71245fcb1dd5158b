package org.productgraph.solvers.internal.choice.distance;

import java.util.Arrays;
import org.productgraph.internal.Require;
import org.productgraph.internal.Shape;
import org.productgraph.plugin.Parameter;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Distance;
import org.productgraph.signal.Signals;
import org.productgraph.signal.internal.ComputedSignals;

/**
 * A node's baseline is its mean within one sample, such as one run of an experiment. Baselines that
 * are each run's own are a few large numbers, which correlate by accident.
 */
public final class Baselines {
  /** What asks a distance to remove them, after its name. */
  public static final String REMOVED = ":baseline=remove";

  static final Parameter PARAMETER =
      Parameter.optional("baseline", "'remove' each node's mean within each sample, or 'keep' it");

  private Baselines() {}

  /** Returns the signals of a context, without their baselines if its arguments say so. */
  static Signals asAsked(Distance.Context context) {
    return areRemoved(context) ? removed(context.signals(), context.axis()) : context.signals();
  }

  static boolean areRemoved(Distance.Context context) {
    return context.arguments().has(PARAMETER.name())
        && context.arguments().oneOf(PARAMETER.name(), "keep", "remove").equals("remove");
  }

  /** Returns a view in which each node of an axis has a mean of zero within each sample. */
  public static Signals removed(Signals signals, int m) {
    Shape shape = Shape.of(signals.axes(), Axis::size);
    Require.that(
        shape.fibres(m) > 1,
        "A node has one reading in each sample, so nothing would be left without its baseline.");
    int[] starts = new int[shape.fibres(m)];
    Arrays.setAll(starts, fibre -> shape.fibreStart(m, fibre));
    return new ComputedSignals(
        signals.axes(),
        signals.samples(),
        (sample, into, offset) -> {
          signals.read(sample, into, offset);
          for (int node = 0; node < shape.size(m); node++) {
            centre(into, offset + node * shape.stride(m), starts);
          }
        });
  }

  /** The mean is taken about the first reading, so that a constant run becomes exactly zero. */
  private static void centre(double[] values, int shift, int[] starts) {
    double first = Double.NaN;
    double sum = 0;
    int count = 0;
    for (int start : starts) {
      double value = values[shift + start];
      if (!Double.isNaN(value)) {
        first = count++ == 0 ? value : first;
        sum += value - first;
      }
    }
    for (int start : starts) {
      values[shift + start] = (values[shift + start] - first) - sum / count;
    }
  }
}
