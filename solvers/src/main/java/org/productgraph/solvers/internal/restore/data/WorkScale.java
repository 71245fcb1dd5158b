package org.productgraph.solvers.internal.restore.data;

import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.productgraph.internal.Vectors;
import org.productgraph.restore.Readings;

/**
 * A scale for a model to work on. It is fitted anew to each set of readings that the model gets.
 *
 * @param phrase what the work is done on, such as "square roots"
 * @param fit brings some readings to the scale
 */
public record WorkScale(String phrase, Function<Readings, Scaled> fit) {
  public static final WorkScale PLAIN =
      new WorkScale("the plain values", readings -> new Scaled(readings, (cell, x) -> x));
  public static final WorkScale ROOT = new WorkScale("square roots", WorkScale::roots);
  public static final WorkScale LOG = new WorkScale("logarithms", WorkScale::logarithms);

  /** The way back magnifies any overshoot, so it ends at this multiple of the highest reading. */
  private static final double HIGHEST = 2;

  /** Converts an estimate for a cell. */
  public interface WayBack {
    double of(int cell, double estimate);
  }

  /** Readings on a scale, and the way back to the original one. */
  public record Scaled(Readings readings, WayBack back) {}

  /** Returns whether any reading is negative. */
  public static boolean isSigned(Readings readings) {
    return stream(readings).anyMatch(x -> x < 0);
  }

  private static DoubleStream stream(Readings readings) {
    return IntStream.range(0, readings.cells()).mapToDouble(readings::get);
  }

  private static double highest(Readings readings) {
    return HIGHEST * stream(readings).filter(x -> x > 0).max().orElse(0);
  }

  private static Scaled roots(Readings readings) {
    double highest = highest(readings);
    return new Scaled(
        readings.withValues(cell -> Math.sqrt(readings.get(cell))),
        (cell, x) -> Math.min(highest, x > 0 ? x * x : 0));
  }

  /** The lowest percentile of the positive readings is added first, which gives zeros a place. */
  private static Scaled logarithms(Readings readings) {
    double[] positive = stream(readings).filter(x -> x > 0).toArray();
    double offset = positive.length == 0 ? 1 : Vectors.select(positive, positive.length / 100);
    double highest = highest(readings);
    return new Scaled(
        readings.withValues(cell -> Math.log1p(readings.get(cell) / offset)),
        (cell, x) -> Math.min(highest, offset * Math.expm1(x)));
  }
}
