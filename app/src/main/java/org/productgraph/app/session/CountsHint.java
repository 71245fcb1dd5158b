package org.productgraph.app.session;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.productgraph.internal.Text;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;

/**
 * A proposal to use --counts, for counts whose totals differ widely and at random, as depths of
 * sequencing do. Totals that rise and fall smoothly, as passengers do, are part of the signal.
 *
 * @param holder what to give to --counts
 * @param note a sentence that says why
 */
public record CountsHint(String holder, String note) {
  /**
   * The upper quartile of the totals over the lower. It is about 1.2 for answers and pixels, and 2
   * for the depths of single cells.
   */
  private static final double WIDE = 1.5;

  /**
   * Successive totals that are independent differ by twice their variance in the mean square (von
   * Neumann 1941). Below this multiple, they are correlated by over a half.
   */
  private static final double SMOOTH = 1;

  /** Fewer totals have no quartiles to speak of. */
  private static final int FEWEST = 8;

  /** Looks at a matrix, whose rows are the samples or else the nodes of the first axis. */
  public static Optional<CountsHint> of(Signals signals) {
    Axis rows = signals.axes().get(0);
    boolean sampled = signals.samples() > 1;
    if (signals.axes().size() != (sampled ? 1 : 2)) {
      return Optional.empty();
    }
    int members = sampled ? signals.samples() : rows.size();
    int length = sampled ? signals.cells() : signals.cells() / members;
    double[] totals = new double[members];
    double largest = 0;
    double[] values = new double[signals.cells()];
    for (int sample = 0; sample < signals.samples(); sample++) {
      signals.read(sample, values, 0);
      for (int cell = 0; cell < values.length; cell++) {
        double value = Double.isNaN(values[cell]) ? 0 : values[cell];
        if (value < 0 || value % 1 != 0) {
          return Optional.empty();
        }
        totals[sample + cell / length] += value;
        largest = Math.max(largest, value);
      }
    }
    double[] positive = Arrays.stream(totals).filter(total -> total > 0).toArray();
    if (largest <= 1 || positive.length < FEWEST || isSmooth(positive)) {
      return Optional.empty();
    }
    Arrays.sort(positive);
    double lower = positive[positive.length / 4];
    double upper = positive[3 * positive.length / 4];
    if (upper < WIDE * lower) {
      return Optional.empty();
    }
    return Optional.of(
        new CountsHint(
            sampled ? "sample" : rows.name(),
            Text.format(
                "The values look like counts, and the totals of the %s differ widely: the middle"
                    + " half runs from %,.0f to %,.0f. --counts removes their effect. Leave it out"
                    + " if the totals are part of what you study.",
                sampled ? "samples" : "nodes of " + Text.quoted(rows.name()), lower, upper)));
  }

  private static boolean isSmooth(double[] totals) {
    double[] logs = Arrays.stream(totals).map(Math::log).toArray();
    double mean = Arrays.stream(logs).average().orElseThrow();
    double spread = Arrays.stream(logs).map(log -> Math.pow(log - mean, 2)).sum();
    double steps =
        IntStream.range(1, logs.length).mapToDouble(k -> Math.pow(logs[k] - logs[k - 1], 2)).sum();
    return steps < SMOOTH * spread;
  }
}
