package org.productgraph.solvers.internal.restore.data;

import java.util.Arrays;
import java.util.List;
import org.productgraph.restore.Readings;

/**
 * The length after which values repeat, as directions do after 360. A model gets such values as the
 * two coordinates of a point on a circle, one after the other.
 *
 * @param length 0 for values that do not repeat
 */
public record Period(double length) {
  public static final Period NONE = new Period(0);

  public boolean exists() {
    return length > 0;
  }

  /** Returns the shorter way from the second value to the first. */
  public double difference(double to, double from) {
    double plain = to - from;
    return exists() ? plain - length * Math.rint(plain / length) : plain;
  }

  /** Returns the arrays for a model to fill. Small distances in them are those of the values. */
  public List<Readings> parts(Readings readings) {
    if (!exists()) {
      return List.of(readings);
    }
    double radius = length / (2 * Math.PI);
    return List.of(
        readings.withValues(cell -> radius * Math.cos(readings.get(cell) / radius)),
        readings.withValues(cell -> radius * Math.sin(readings.get(cell) / radius)));
  }

  /** Returns the values that the estimates of the {@link #parts} stand for. */
  public double[] join(List<double[]> parts) {
    if (!exists()) {
      return parts.get(0);
    }
    double[] values = new double[parts.get(0).length];
    Arrays.setAll(
        values, k -> length / (2 * Math.PI) * Math.atan2(parts.get(1)[k], parts.get(0)[k]));
    return values;
  }
}
