package org.productgraph.signal;

import java.util.List;
import org.productgraph.internal.Require;

/** Signals in memory. */
final class StoredSignals implements Signals {
  private final List<Axis> axes;
  private final double[][] samples;

  StoredSignals(List<Axis> axes, double[][] samples) {
    int cells = Axes.shape(axes).cells();
    Require.that(samples.length > 0, "There must be at least one sample.");
    for (int t = 0; t < samples.length; t++) {
      Require.that(
          samples[t].length == cells,
          "Sample %d has %d values, but its axes make %d.",
          t,
          samples[t].length,
          cells);
    }
    this.axes = axes;
    this.samples = samples;
  }

  @Override
  public List<Axis> axes() {
    return axes;
  }

  @Override
  public int samples() {
    return samples.length;
  }

  @Override
  public void read(int sample, double[] into, int offset) {
    System.arraycopy(samples[sample], 0, into, offset, samples[sample].length);
  }
}
