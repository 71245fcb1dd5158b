package org.productgraph.signal;

import java.util.List;
import java.util.StringJoiner;
import org.productgraph.internal.Require;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Text;
import org.productgraph.internal.moments.Moments;
import org.productgraph.run.InvalidInputException;

/** Checks on the axes of some signals and on the values along them. */
final class Axes {
  private Axes() {}

  static Shape shape(List<Axis> axes) {
    Require.distinctAxes(axes.stream().map(Axis::name).toList());
    return Shape.of(axes, Axis::size);
  }

  static int indexOf(String axis, List<Axis> axes) {
    return Require.axis(axis, axes.stream().map(Axis::name).toList());
  }

  /** Returns the number of gaps in a sample, or throws at a value that cannot be used. */
  static int checkAndCountGaps(
      List<Axis> axes, int sample, double[] values, int offset, int cells) {
    int gaps = 0;
    for (int k = offset; k < offset + cells; k++) {
      if (!(Math.abs(values[k]) <= Moments.LARGEST)) {
        if (!Double.isNaN(values[k])) {
          throw unusable(axes, sample, k - offset, values[k]);
        }
        gaps++;
      }
    }
    return gaps;
  }

  private static InvalidInputException unusable(
      List<Axis> axes, int sample, int cell, double value) {
    return new InvalidInputException(
        Text.format(
            "The value at %s is %s. Correct it, or mark it as a gap (`NaN, or withMissing(\"%s\")"
                + " for a file`).",
            place(axes, sample, cell),
            Double.isInfinite(value) ? "infinite" : value + ", too large to square",
            value));
  }

  static String place(List<Axis> axes, int sample, int cell) {
    Shape shape = shape(axes);
    StringJoiner place = new StringJoiner(", ");
    for (int m = 0; m < axes.size(); m++) {
      place.add(
          axes.get(m).name() + " " + Text.quoted(axes.get(m).label(shape.coordinate(cell, m))));
    }
    return place + " in sample " + sample;
  }
}
