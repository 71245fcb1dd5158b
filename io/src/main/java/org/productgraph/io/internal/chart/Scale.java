package org.productgraph.io.internal.chart;

import java.util.Arrays;
import java.util.stream.LongStream;

/** Places values along one side of a chart, and chooses its ticks. */
record Scale(double low, double high, boolean logarithmic) {
  static Scale of(double[] values, boolean logarithmic) {
    double[] placed =
        Arrays.stream(values)
            .map(value -> logarithmic ? Math.log10(value) : value)
            .filter(Double::isFinite)
            .toArray();
    double low = Arrays.stream(placed).min().orElse(0);
    double high = Arrays.stream(placed).max().orElse(1);
    double margin = high > low ? 0.04 * (high - low) : Math.max(0.5, 0.01 * Math.abs(low));
    return new Scale(low - margin, high + margin, logarithmic);
  }

  /** Returns a value's place from 0 to 1; not finite if it has none. */
  double share(double value) {
    return ((logarithmic ? Math.log10(value) : value) - low) / (high - low);
  }

  /** Returns round values inside the range, about five of them. */
  double[] ticks() {
    double rough = (high - low) / 5;
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double round = power * (rough > 5 * power ? 10 : rough > 2 * power ? 5 : rough > power ? 2 : 1);
    double step = logarithmic ? Math.max(1, round) : round;
    return LongStream.rangeClosed((long) Math.ceil(low / step), (long) Math.floor(high / step))
        .mapToDouble(k -> logarithmic ? Math.pow(10, k * step) : k * step)
        .toArray();
  }
}
