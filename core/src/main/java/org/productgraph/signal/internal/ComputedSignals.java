package org.productgraph.signal.internal;

import java.util.List;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;

/** Signals whose samples are made when they are read. */
public record ComputedSignals(List<Axis> axes, int samples, Source source) implements Signals {
  /** Does what {@link Signals#read} does. */
  public interface Source {
    void read(int sample, double[] into, int offset);
  }

  @Override
  public void read(int sample, double[] into, int offset) {
    source.read(sample, into, offset);
  }
}
