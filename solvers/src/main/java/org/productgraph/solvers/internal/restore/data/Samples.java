package org.productgraph.solvers.internal.restore.data;

import java.util.List;
import org.productgraph.restore.Readings;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;

/** Shows readings to a learner, with their axes as they stand. */
public record Samples(Readings readings) implements Signals {
  @Override
  public List<Axis> axes() {
    return readings.dimensions().subList(1, readings.dimensions().size());
  }

  @Override
  public int samples() {
    return readings.size(0);
  }

  @Override
  public void read(int sample, double[] into, int offset) {
    int cells = readings.stride(0);
    for (int cell = 0; cell < cells; cell++) {
      into[offset + cell] = readings.get(sample * cells + cell);
    }
  }
}
