package org.productgraph.signal;

import java.util.Arrays;
import java.util.List;
import org.productgraph.internal.Require;
import org.productgraph.internal.Vectors;
import org.productgraph.run.InvalidInputException;

/**
 * The data to learn from: repeated samples of an array with one or more axes. For example, each day
 * is a sample, and holds a reading for every station and hour.
 *
 * <pre>{@code
 * double[][][] samples = new double[365][30][24]; // [day][station][hour], to be filled
 * Signals signals = Signals.of(samples, Axis.of("station", 30), Axis.of("hour", 24));
 * }</pre>
 *
 * <p>A sample is a flat array of <em>cells</em>, with its last axis fastest: above, station s at
 * hour h is cell 24 s + h. NaN marks a <em>gap</em>, a cell without a reading. The factory methods
 * copy the values, at 8 bytes each, and do not check them; an infinite value is refused when it is
 * used.
 *
 * <p>Implement this interface for data that is larger than memory, since samples are fetched one at
 * a time. Several threads may fetch at once, and a sample must be the same each time it is fetched.
 *
 * @since 0.1.0
 */
public interface Signals {
  /** Returns the axes, which have different names. */
  List<Axis> axes();

  /** Returns the number of samples, which are numbered from 0. */
  int samples();

  /** Copies a sample's {@link #cells} values into an array, from {@code offset} on. */
  void read(int sample, double[] into, int offset);

  /**
   * Returns the number of values in one sample: the product of the sizes of the axes.
   *
   * @throws InvalidInputException if there is no axis, two have the same name, or they make more
   *     cells than an array can hold
   */
  default int cells() {
    return Axes.shape(axes()).cells();
  }

  /** Returns a copy of one sample. */
  default double[] sample(int sample) {
    double[] values = new double[cells()];
    read(sample, values, 0);
    return values;
  }

  /**
   * Returns signals that hold a copy of {@code samples[sample][cell]}, for any number of axes.
   *
   * @throws InvalidInputException if there is no sample or no axis, two axes have the same name, or
   *     a sample's length is not the product of their sizes
   */
  static Signals of(double[][] samples, Axis... axes) {
    return new StoredSignals(List.of(axes), Vectors.copy(samples));
  }

  /**
   * Returns signals with two axes that hold a copy of {@code samples[sample][row][column]}.
   *
   * @throws InvalidInputException if there is no sample, the axes have the same name, or a sample
   *     does not have their sizes
   */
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
