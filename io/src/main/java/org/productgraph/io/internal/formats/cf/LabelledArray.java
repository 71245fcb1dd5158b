package org.productgraph.io.internal.formats.cf;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.productgraph.format.StoredArray;
import org.productgraph.io.internal.formats.ArrayView;
import org.productgraph.signal.Axis;

/**
 * An array with all that is needed to write others like it.
 *
 * @param name its name within its group
 * @param attributes its units and descriptions
 * @param coordinates one for each dimension
 */
public record LabelledArray(
    StoredArray values, String name, Map<String, String> attributes, List<Coordinate> coordinates)
    implements ArrayView {
  @Override
  public List<Axis> dimensions() {
    return coordinates.stream().map(Coordinate::axis).toList();
  }

  @Override
  public Optional<String> variable() {
    return values.variable();
  }

  @Override
  public List<String> notes() {
    return values.notes();
  }
}
