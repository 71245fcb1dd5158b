package org.productgraph.format;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import org.productgraph.graph.CellOrder;

/** A numeric array in a file or in memory. Several threads may read it at once. */
public interface StoredArray extends Closeable {
  /** Receives an entry by its position in storage. */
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

  /** Returns the number of values. */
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

  @Override
  default void close() throws IOException {}
}
