package org.productgraph.solvers.internal.restore.data;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.restore.Readings;

/** What estimates may be, by what the user has given and by what some readings show. */
public final class Limits {
  /**
   * An extreme that this many readings share is a limit. If the counts went on falling off beyond
   * it, even by two thirds for each value, there would be five readings there.
   */
  private static final int PILED = 10;

  private final Readings readings;
  private final Domain given;
  private final Rising rising;

  /** By series. */
  private final double[] floors;

  private final double[] ceilings;

  Limits(Readings readings, Domain given, Rising rising) {
    this.readings = readings;
    this.given = given;
    this.rising = rising;
    floors = piles(-1);
    ceilings = piles(1);
    // The ends of a running total are only where its record starts and stops.
    for (int cell : rising.cells().toArray()) {
      floors[readings.node(cell, readings.series())] = Double.NEGATIVE_INFINITY;
      ceilings[readings.node(cell, readings.series())] = Double.POSITIVE_INFINITY;
    }
    boolean signed = WorkScale.isSigned(readings);
    for (int series = 0; series < floors.length; series++) {
      double floor = floors[series];
      ceilings[series] = given.high().orElse(ceilings[series]);
      floors[series] =
          given.low().orElse(Math.min(ceilings[series], signed ? floor : Math.max(0, floor)));
      ceilings[series] = Math.max(ceilings[series], floors[series]);
      if (given.period().exists()) {
        floors[series] = signed ? -given.period().length() / 2 : 0;
      }
    }
  }

  /**
   * Returns, for each series, its highest or its lowest value if readings pile up on that, or else
   * that of all series if they pile up there, or else infinity.
   */
  private double[] piles(int sign) {
    int dimension = readings.series();
    double[] tops = Vectors.filled(readings.size(dimension), Double.NEGATIVE_INFINITY);
    int[] counts = new int[tops.length];
    for (int cell = 0; cell < readings.cells(); cell++) {
      int series = readings.node(cell, dimension);
      double value = sign * readings.get(cell);
      if (value >= tops[series]) {
        counts[series] = value > tops[series] ? 1 : counts[series] + 1;
        tops[series] = value;
      }
    }
    double top = Arrays.stream(tops).max().orElseThrow();
    int atTop = IntStream.range(0, tops.length).map(s -> tops[s] == top ? counts[s] : 0).sum();
    double common = atTop >= PILED ? top : Double.POSITIVE_INFINITY;
    return IntStream.range(0, tops.length)
        .mapToDouble(s -> sign * (counts[s] >= PILED ? tops[s] : common))
        .toArray();
  }

  /** Returns the nearest estimates that are within the limits. The cells are in ascending order. */
  public double[] hold(int[] cells, double[] estimates) {
    double period = given.period().length();
    double[] held = rising.hold(cells, estimates);
    for (int k = 0; k < held.length; k++) {
      int series = readings.node(cells[k], readings.series());
      if (period > 0) {
        held[k] -= period * Math.floor((held[k] - floors[series]) / period);
      } else {
        held[k] = Math.max(floors[series], Math.min(ceilings[series], held[k]));
      }
    }
    return held;
  }

  /** Returns sentences on the limits, apart from a floor of 0, which goes without saying. */
  public List<String> choices() {
    if (given.period().exists()) {
      return List.of("The values repeat after " + Text.number(given.period().length()) + ".");
    }
    return Stream.of(
            sentence("below", Arrays.stream(floors).filter(x -> x != 0), given.low()),
            sentence("above", Arrays.stream(ceilings), given.high()),
            rising.choice())
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<String> sentence(String side, DoubleStream limits, OptionalDouble asked) {
    DoubleSummaryStatistics all = limits.filter(Double::isFinite).summaryStatistics();
    if (all.getCount() == 0) {
      return Optional.empty();
    }
    String series =
        all.getCount() == floors.length ? "" : Text.format(" of %,d series", all.getCount());
    String limit =
        all.getMin() == all.getMax()
            ? Text.number(all.getMin())
            : Text.format(
                "a limit of its series (%s to %s)",
                Text.number(all.getMin()), Text.number(all.getMax()));
    String reason = asked.isPresent() ? "as was asked" : "on which readings pile up";
    return Optional.of(Text.format("No estimate%s is %s %s, %s.", series, side, limit, reason));
  }

  /** Returns a warning if readings lie outside a range that was given. */
  public Optional<String> warning() {
    double low = given.low().orElse(Double.NEGATIVE_INFINITY);
    double high = given.high().orElse(Double.POSITIVE_INFINITY);
    long outside = Arrays.stream(readings.values()).filter(x -> x < low || x > high).count();
    return outside == 0
        ? Optional.empty()
        : Optional.of(
            Text.format(
                "The range that was given leaves out %s. It limits only the estimates, so these"
                    + " were used all the same.",
                Text.count(outside, "reading")));
  }
}
