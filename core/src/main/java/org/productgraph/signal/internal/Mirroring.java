package org.productgraph.signal.internal;

import java.util.List;
import org.productgraph.internal.Shape;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Distance;
import org.productgraph.signal.Signals;

/**
 * A distance whose statistics are to be as good for opposite nodes as for like ones.
 *
 * <p>A correlation near -1 is a small difference between a distance and the two variances. With
 * gaps, or in half of the data, these are not over the same readings, and the error swamps it. So
 * each node is then also compared with the mirror images of the others.
 */
public record Mirroring(Distance distance) implements Distance {
  @Override
  public String name() {
    return distance.name();
  }

  @Override
  public String description() {
    return distance.description();
  }

  @Override
  public Signals prepare(Context context) {
    return distance.prepare(context);
  }

  /** Returns the n nodes of an axis, followed by their negatives, with the other cells apart. */
  public static Signals doubled(Signals signals, int m) {
    Shape shape = Shape.of(signals.axes(), Axis::size);
    int n = shape.size(m);
    Axis both = Axis.of(signals.axes().get(m).name(), 2 * n);
    return new ComputedSignals(
        List.of(Axis.of(both.name() + " fibre", shape.fibres(m)), both),
        signals.samples(),
        (sample, into, offset) -> {
          double[] values = signals.sample(sample);
          for (int f = 0; f < shape.fibres(m); f++) {
            for (int node = 0; node < n; node++) {
              double value = values[shape.fibreStart(m, f) + node * shape.stride(m)];
              into[offset + 2 * n * f + node] = value;
              into[offset + 2 * n * f + n + node] = -value;
            }
          }
        });
  }
}
