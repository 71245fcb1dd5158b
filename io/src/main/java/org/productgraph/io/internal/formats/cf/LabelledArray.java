package org.productgraph.io.internal.formats.cf;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.productgraph.format.StoredArray;
import org.productgraph.graph.CellOrder;
import org.productgraph.signal.Axis;

/**
 * An array with all that is needed to write others like it.
 *
 * @param name its name within its group
 * @param attributes its units and descriptions
 * @param coordinates one for each dimension
 */
public record LabelledArray(
    StoredArray array, String name, Map<String, String> attributes, List<Coordinate> coordinates)
    implements StoredArray {
  @Override
  public int[] shape() {
    return array.shape();
  }

  @Override
  public CellOrder order() {
    return array.order();
  }

  @Override
  public double get(long index) {
    return array.get(index);
  }

  @Override
  public void read(long index, double[] into, int offset, int count) {
    array.read(index, into, offset, count);
  }

  @Override
  public void forEachNonZero(EntryVisitor visitor) {
    array.forEachNonZero(visitor);
  }

  @Override
  public List<Axis> dimensions() {
    return array.dimensions();
  }

  @Override
  public Optional<String> variable() {
    return array.variable();
  }

  @Override
  public List<String> notes() {
    return array.notes();
  }

  @Override
  public double asStored(double value) {
    return array.asStored(value);
  }

  @Override
  public void close() throws IOException {
    array.close();
  }
}
