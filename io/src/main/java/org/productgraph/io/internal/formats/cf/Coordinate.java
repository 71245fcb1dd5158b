package org.productgraph.io.internal.formats.cf;

import java.util.List;
import java.util.Map;
import org.productgraph.signal.Axis;

/** A dimension's labels, with what the file stored for them, so that they can be written back. */
public sealed interface Coordinate {
  /** Returns the dimension's name and its labels, which differ from each other. */
  Axis axis();

  static Coordinate numbered(String name, int size) {
    return new Numbered(Axis.of(name, size));
  }

  /** A dimension without labels. */
  record Numbered(Axis axis) implements Coordinate {}

  /** Labels that are text. */
  record Names(Axis axis, Map<String, String> attributes, List<String> names)
      implements Coordinate {}

  /**
   * Labels that are numbers, or times in the units that the attributes give.
   *
   * @param whole whether they were stored as integers
   * @param single whether they were stored in single precision
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Numbers(
      Axis axis, Map<String, String> attributes, double[] values, boolean whole, boolean single)
      implements Coordinate {}
}
