package org.productgraph.signal;

import java.util.List;
import org.productgraph.internal.Require;

/** Signals in memory. */
@SuppressWarnings("ArrayRecordComponent")
record StoredSignals(List<Axis> axes, double[][] values) implements Signals {
  StoredSignals {
    int cells = Axes.shape(axes).cells();
    Require.that(values.length > 0, "There must be at least one sample.");
    for (int t = 0; t < values.length; t++) {
      Require.that(
          values[t].length == cells,
          "Sample %d has %d values, but its axes make %d.",
          t,
          values[t].length,
          cells);
    }
  }

  @Override
  public int samples() {
    return values.length;
  }

  @Override
  public void read(int sample, double[] into, int offset) {
    System.arraycopy(values[sample], 0, into, offset, values[sample].length);
  }
}
