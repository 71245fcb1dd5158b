package org.productgraph.io.internal.array;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.productgraph.format.StoredArray;
import org.productgraph.graph.CellOrder;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Require;
import org.productgraph.internal.Shape;
import org.productgraph.io.internal.Failures;
import org.productgraph.io.internal.Labels;
import org.productgraph.io.internal.Layout;
import org.productgraph.io.options.Completion;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;

/** An array seen as signals. Nothing is loaded: each sample is fetched when it is read. */
public final class ArrayLayout implements Layout, Signals {
  /** A call to read a run costs about as much as this many single values. */
  private static final int SHORTEST_RUN = 128;

  private final String name;
  private final StoredArray array;
  private final Dimensions dimensions;
  private final double[] markers;
  private final int cells;

  /** The order in which {@link #strides} number the values. */
  private final CellOrder numbering;

  private final long[] strides;

  /** The stored shape's sizes and strides, for an array reshaped against its storage order. */
  private final int[] storedShape;

  private final long[] storedStrides;
  private final long[] numberingStrides;

  public ArrayLayout(String name, StoredArray array, CellOrder convention, ReadOptions options) {
    Layout.allowOnly(
        options,
        "an array",
        "Use `withShape`, `withDims` and `withSample`.",
        "shape",
        "dims",
        "sample",
        "missing");
    this.name = name;
    this.array = array;
    dimensions = Dimensions.of(array, convention, options);
    cells = Shape.of(dimensions.axes(), Axis::size).cells();
    storedShape = array.shape();
    numbering = Arrays.equals(dimensions.sizes(), storedShape) ? array.order() : convention;
    strides = numbering.strides(dimensions.sizes());
    storedStrides = array.order().strides(storedShape);
    numberingStrides = numbering.strides(storedShape);
    markers =
        options.values("missing").stream().flatMapToDouble(text -> marker(text, array)).toArray();
  }

  /**
   * A marker matches as the array would hold it, and in single precision, from which doubles are
   * often made. Rounding must not turn it into zero.
   */
  private static DoubleStream marker(String text, StoredArray array) {
    OptionalDouble parsed = Labels.parse(text);
    Require.that(
        parsed.isPresent(), "In an array, `withMissing` must be a number, not '%s'.", text);
    double value = parsed.getAsDouble();
    return DoubleStream.of(value, (float) value, array.asStored(value))
        .filter(marker -> marker != 0 || value == 0)
        .distinct();
  }

  @Override
  public Signals signals() {
    return this;
  }

  @Override
  public List<String> notes() {
    return array.notes();
  }

  @Override
  public Optional<String> variable() {
    return array.variable();
  }

  @Override
  public Map<String, String> sampleLabels(int sample) {
    if (!dimensions.named() || dimensions.sample() < 0) {
      return Map.of();
    }
    Axis samples = array.dimensions().get(dimensions.sample());
    return Map.of(samples.name(), samples.label(sample));
  }

  @Override
  public List<Axis> axes() {
    return dimensions.axes();
  }

  @Override
  public int samples() {
    return dimensions.sample() < 0 ? 1 : dimensions.sizes()[dimensions.sample()];
  }

  @Override
  public int cells() {
    return cells;
  }

  @Override
  public void read(int sample, double[] into, int offset) {
    Objects.checkIndex(sample, samples());
    Failures.reading(
        name,
        () -> {
          fetch(sample, into, offset);
          return into;
        });
    for (double marker : markers) {
      for (int k = offset; k < offset + cells; k++) {
        into[k] = into[k] == marker ? Double.NaN : into[k];
      }
    }
  }

  private void fetch(int sample, double[] into, int offset) {
    int dimension = dimensions.sample();
    int[] sizes = dimensions.sizes();
    if (numbering == array.order() && numbering == CellOrder.LAST_FASTEST) {
      int run = dimension < 0 ? cells : (int) strides[dimension];
      if (run == cells || run >= SHORTEST_RUN) {
        for (int cell = 0; cell < cells; cell += run) {
          array.read((long) cell * samples() + (long) sample * run, into, offset + cell, run);
        }
        return;
      }
    } else if (numbering == array.order() && dimension != 0 && sizes[0] >= SHORTEST_RUN) {
      fetchColumns(sample, into, offset);
      return;
    }
    forEachCell(
        sample, strides, cells, (cell, index) -> into[offset + cell] = array.get(stored(index)));
  }

  /** Reads whole runs along the first dimension, where that is the fastest in storage. */
  private void fetchColumns(int sample, double[] into, int offset) {
    double[] column = new double[dimensions.sizes()[0]];
    int columns = cells / column.length;
    forEachCell(
        sample,
        strides,
        columns,
        (cell, index) -> {
          array.read(index, column, 0, column.length);
          for (int row = 0; row < column.length; row++) {
            into[offset + row * columns + cell] = column[row];
          }
        });
  }

  private long stored(long index) {
    if (numbering == array.order()) {
      return index;
    }
    long position = 0;
    for (int d = 0; d < storedShape.length; d++) {
      position += index / numberingStrides[d] % storedShape[d] * storedStrides[d];
    }
    return position;
  }

  private interface CellVisitor {
    void visit(int cell, long index);
  }

  /** Counts through a sample's first cells like an odometer, numbering them by some strides. */
  private void forEachCell(int sample, long[] steps, int count, CellVisitor visitor) {
    int[] sizes = dimensions.sizes().clone();
    long index = 0;
    if (dimensions.sample() >= 0) {
      sizes[dimensions.sample()] = 1;
      index = sample * steps[dimensions.sample()];
    }
    int[] at = new int[sizes.length];
    for (int cell = 0; cell < count; cell++) {
      visitor.visit(cell, index);
      for (int d = sizes.length - 1; d >= 0; d--) {
        index += steps[d];
        if (++at[d] < sizes[d]) {
          break;
        }
        index -= sizes[d] * steps[d];
        at[d] = 0;
      }
    }
  }

  @Override
  public void writeCompleted(Completion completion, Output output) {
    Require.that(
        array.length() <= Memory.LONGEST_ARRAY,
        "A completed array can have at most %,d values.",
        Memory.LONGEST_ARRAY);
    long[] steps =
        dimensions.named() ? CellOrder.LAST_FASTEST.strides(dimensions.sizes()) : strides;
    List<CompletedArray.Mask> masks = new ArrayList<>();
    masks.add(
        new CompletedArray.Mask(
            "imputed",
            "whether the input had a gap",
            () -> mask(Double::isNaN, completion.values(), Double::isFinite, steps)));
    for (Signals marks : completion.suspects().stream().toList()) {
      masks.add(
          new CompletedArray.Mask(
              "suspect",
              "whether the reading looks like a fault",
              () -> mask(Double::isFinite, marks, mark -> mark == 1, steps)));
    }
    CompletedArray result =
        new CompletedArray(
            () -> laidOut(completion.values(), steps),
            masks,
            completion.bounds().stream()
                .<Supplier<double[]>>map(end -> () -> laidOut(end, steps))
                .toList());
    if (dimensions.named()) {
      result.writeNetcdf(array, output);
    } else {
      result.writeNpy(numbering, storedShape, output);
    }
  }

  private double[] laidOut(Signals signals, long[] steps) {
    double[] values = new double[(int) array.length()];
    for (int t = 0; t < samples(); t++) {
      double[] sample = signals.sample(t);
      forEachCell(t, steps, cells, (cell, index) -> values[(int) index] = sample[cell]);
    }
    return values;
  }

  /** Marks the cells at which both a test of the input and one of some other signals hold. */
  private byte[] mask(DoublePredicate before, Signals other, DoublePredicate test, long[] steps) {
    byte[] mask = new byte[(int) array.length()];
    for (int t = 0; t < samples(); t++) {
      double[] own = sample(t);
      double[] others = other.sample(t);
      forEachCell(
          t,
          steps,
          cells,
          (cell, index) ->
              mask[(int) index] =
                  (byte) (before.test(own[cell]) && test.test(others[cell]) ? 1 : 0));
    }
    return mask;
  }

  @Override
  public void close() throws IOException {
    array.close();
  }
}
