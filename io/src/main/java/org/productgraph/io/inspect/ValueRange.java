package org.productgraph.io.inspect;

import java.util.Map;
import org.productgraph.internal.Extremes;
import org.productgraph.internal.Text;

/** The count, the range and the outlying values of some numbers. */
final class ValueRange {
  private final double[] one = new double[1];
  private Extremes extremes = new Extremes();
  private double lowest = Double.POSITIVE_INFINITY;
  private double highest = Double.NEGATIVE_INFINITY;
  private long count;

  /** Adds a finite number. */
  void add(double value) {
    one[0] = value;
    extremes.add(one, 0, 1);
    lowest = Math.min(lowest, value);
    highest = Math.max(highest, value);
    count++;
  }

  void addAll(ValueRange other) {
    extremes = extremes.plus(other.extremes);
    lowest = Math.min(lowest, other.lowest);
    highest = Math.max(highest, other.highest);
    count += other.count;
  }

  long count() {
    return count;
  }

  boolean varies() {
    return highest > lowest;
  }

  /** Returns the values that recur far from all others, with their counts. */
  Map<Double, Long> suspects() {
    return extremes.markers();
  }

  @Override
  public String toString() {
    return count == 0
        ? ""
        : varies() ? brief(lowest) + " to " + brief(highest) : "always " + brief(lowest);
  }

  private static String brief(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Text.exact(value)
        : Text.number(value);
  }
}
