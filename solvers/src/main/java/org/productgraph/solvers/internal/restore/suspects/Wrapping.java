package org.productgraph.solvers.internal.restore.suspects;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Notices series that leave their range at one end and come back at the other, as angles do. */
final class Wrapping {
  /** Those of degrees, hours and radians. */
  private static final double[] PERIODS = {360, 24, 2 * Math.PI};

  /** Fewer leaps from end to end could be glitches. */
  private static final int FEWEST = 6;

  private Wrapping() {}

  /**
   * Returns the period of a line that nearly fills it, if its steps of over three quarters of the
   * period far outnumber those of about half. In a line with two ends, longer steps are rarer.
   */
  static OptionalDouble period(double[] values) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    for (double period : PERIODS) {
      double start = range.getMin() < 0 ? -period / 2 : 0;
      double slack = period / 1000;
      if (range.getMin() >= start - slack
          && range.getMax() <= start + period + slack
          && range.getMax() - range.getMin() > 0.9 * period
          && Arrays.stream(values).distinct().limit(FEWEST + 1).count() > FEWEST) {
        long across = steps(values, 0.75 * period, period + 2 * slack);
        if (across >= FEWEST && across > 2 * steps(values, 0.375 * period, 0.625 * period)) {
          return OptionalDouble.of(period);
        }
      }
    }
    return OptionalDouble.empty();
  }

  private static long steps(double[] values, double least, double most) {
    return IntStream.range(1, values.length)
        .mapToDouble(k -> Math.abs(values[k] - values[k - 1]))
        .filter(step -> step > least && step <= most)
        .count();
  }
}
