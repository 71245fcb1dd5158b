package org.productgraph.io.internal.formats;

import java.io.IOException;
import org.productgraph.format.StoredArray;
import org.productgraph.graph.CellOrder;

/** An array that says more about the values of another. */
public interface ArrayView extends StoredArray {
  StoredArray values();

  @Override
  default int[] shape() {
    return values().shape();
  }

  @Override
  default CellOrder order() {
    return values().order();
  }

  @Override
  default double get(long index) {
    return values().get(index);
  }

  @Override
  default void read(long index, double[] into, int offset, int count) {
    values().read(index, into, offset, count);
  }

  @Override
  default void forEachNonZero(EntryVisitor visitor) {
    values().forEachNonZero(visitor);
  }

  @Override
  default double asStored(double value) {
    return values().asStored(value);
  }

  @Override
  default void close() throws IOException {
    values().close();
  }
}
