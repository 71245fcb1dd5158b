package org.productgraph.signal;

import java.util.List;
import org.productgraph.internal.Shape;

/** The n nodes of axis m, followed by their negatives, with the other cells as a first axis. */
record DoubledSignals(Signals signals, int m) implements Signals {
  @Override
  public List<Axis> axes() {
    Axis nodes = signals.axes().get(m);
    return List.of(
        Axis.of(nodes.name() + " fibre", signals.cells() / nodes.size()),
        Axis.of(nodes.name(), 2 * nodes.size()));
  }

  @Override
  public int cells() {
    return 2 * signals.cells();
  }

  @Override
  public int samples() {
    return signals.samples();
  }

  @Override
  public void read(int sample, double[] into, int offset) {
    Shape shape = Axes.shape(signals.axes());
    int n = shape.size(m);
    double[] values = signals.sample(sample);
    for (int f = 0; f < shape.fibres(m); f++) {
      for (int node = 0; node < n; node++) {
        double value = values[shape.fibreStart(m, f) + node * shape.stride(m)];
        into[offset + 2 * n * f + node] = value;
        into[offset + 2 * n * f + n + node] = -value;
      }
    }
  }
}
