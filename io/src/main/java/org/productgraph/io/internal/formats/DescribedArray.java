package org.productgraph.io.internal.formats;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.productgraph.format.StoredArray;
import org.productgraph.graph.CellOrder;
import org.productgraph.signal.Axis;

/** An array together with what its file says about it. */
record DescribedArray(
    StoredArray values, Optional<String> variable, List<Axis> dimensions, List<String> notes)
    implements StoredArray {
  @Override
  public int[] shape() {
    return values.shape();
  }

  @Override
  public CellOrder order() {
    return values.order();
  }

  @Override
  public double get(long index) {
    return values.get(index);
  }

  @Override
  public void read(long index, double[] into, int offset, int count) {
    values.read(index, into, offset, count);
  }

  @Override
  public void forEachNonZero(EntryVisitor visitor) {
    values.forEachNonZero(visitor);
  }

  @Override
  public double asStored(double value) {
    return values.asStored(value);
  }

  @Override
  public void close() throws IOException {
    values.close();
  }
}
