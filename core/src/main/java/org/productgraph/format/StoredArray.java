package org.productgraph.format;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.productgraph.graph.CellOrder;
import org.productgraph.signal.Axis;

/**
 * A numeric array in a file or in memory. Several threads may read it at once.
 *
 * @since 0.1.0
 */
public interface StoredArray extends Closeable {
  /**
   * Receives an entry by its position in storage.
   *
   * @since 0.1.0
   */
  @FunctionalInterface
  interface EntryVisitor {
    /** Receives one entry. */
    void visit(long index, double value);
  }

  /** Returns the sizes of the dimensions. */
  int[] shape();

  /** Returns the order in which the values are stored. */
  CellOrder order();

  /** Returns the value at a position in storage. */
  double get(long index);

  /**
   * Returns the number of values.
   *
   * @throws ArithmeticException if that number does not fit in a {@code long}
   */
  default long length() {
    return Arrays.stream(shape()).asLongStream().reduce(1, Math::multiplyExact);
  }

  /** Copies consecutive values; override it if that can be done faster. */
  default void read(long index, double[] into, int offset, int count) {
    for (int k = 0; k < count; k++) {
      into[offset + k] = get(index + k);
    }
  }

  /** Visits the entries that are not zero; a sparse array overrides it. */
  default void forEachNonZero(EntryVisitor visitor) {
    double[] run = new double[8192];
    long length = length();
    for (long first = 0; first < length; first += run.length) {
      int count = (int) Math.min(run.length, length - first);
      read(first, run, 0, count);
      for (int k = 0; k < count; k++) {
        if (run[k] != 0) {
          visitor.visit(first + k, run[k]);
        }
      }
    }
  }

  /**
   * Returns the name and the labels of each dimension, or nothing if the file does not name them.
   *
   * @since 0.2.0
   */
  default List<Axis> dimensions() {
    return List.of();
  }

  /**
   * Returns the array's name, in a file that can hold several.
   *
   * @since 0.2.0
   */
  default Optional<String> variable() {
    return Optional.empty();
  }

  /**
   * Returns sentences on what the user may not expect about the way the array was read.
   *
   * @since 0.2.0
   */
  default List<String> notes() {
    return List.of();
  }

  /**
   * Returns what a number would read as, had it been written to this array. Half precision holds
   * -9999 as -10000, for example, and a marker of gaps must still match it.
   *
   * @since 0.2.0
   */
  default double asStored(double value) {
    return value;
  }

  /**
   * Releases the file, if there is one.
   *
   * @throws IOException if it cannot be closed
   */
  @Override
  default void close() throws IOException {}
}
