package org.productgraph.signal;

import java.util.Arrays;
import java.util.List;
import org.productgraph.internal.Require;
import org.productgraph.internal.Vectors;

/**
 * Repeated samples of an array with one or more axes.
 *
 * <p>A sample is laid out with its last axis fastest, and NaN marks a gap. Samples are fetched one
 * at a time, so they can come from a file larger than memory; several threads may fetch at once. A
 * sample must be the same each time it is fetched.
 */
public interface Signals {
  /** Returns the axes, which have different names. */
  List<Axis> axes();

  /** Returns the number of samples. */
  int samples();

  /** Copies a sample's {@link #cells} values into an array, from {@code offset} on. */
  void read(int sample, double[] into, int offset);

  /** Returns the number of values in one sample: the product of the sizes of the axes. */
  default int cells() {
    return Axes.shape(axes()).cells();
  }

  /** Returns a copy of one sample. */
  default double[] sample(int sample) {
    double[] values = new double[cells()];
    read(sample, values, 0);
    return values;
  }

  /** Returns signals that hold a copy of {@code samples[sample][cell]}, for any number of axes. */
  static Signals of(double[][] samples, Axis... axes) {
    return new StoredSignals(List.of(axes), Vectors.copy(samples));
  }

  /** Returns signals with two axes that hold a copy of {@code samples[sample][row][column]}. */
  static Signals of(double[][][] samples, Axis rows, Axis columns) {
    double[][] flat = new double[samples.length][];
    for (int t = 0; t < samples.length; t++) {
      Require.that(
          samples[t].length == rows.size()
              && Arrays.stream(samples[t]).allMatch(row -> row.length == columns.size()),
          "Sample %d is not %d by %d, as its axes are.",
          t,
          rows.size(),
          columns.size());
      flat[t] = Arrays.stream(samples[t]).flatMapToDouble(Arrays::stream).toArray();
    }
    return new StoredSignals(List.of(rows, columns), flat);
  }
}
