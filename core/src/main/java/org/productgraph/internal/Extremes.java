package org.productgraph.internal;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/**
 * The lowest and highest distinct values of some data, with how often each occurs. They show a
 * number that stands for a gap, such as -9999: it recurs exactly, and nothing lies near it.
 */
public final class Extremes implements Serializable {
  private static final long serialVersionUID = 1;

  /** The most markers at one end, as in -9999, -999 and -99. */
  private static final int MOST_MARKERS = 3;

  /** The values after a marker whose span says how densely the true readings lie at that end. */
  private static final int FOLLOWING = 10;

  /** Two equal outliers can be chance. */
  private static final int FREQUENT = 3;

  private final End low = new End();

  /** The highest values, negated. */
  private final End high = new End();

  /** Adds some values. Gaps are passed over. */
  public void add(double[] values, int from, int to) {
    for (int k = next(values, from, to); k < to; k = next(values, k + 1, to)) {
      low.add(values[k], 1);
      high.add(-values[k], 1);
    }
  }

  /** Finds the next value that may enter. Nearly all are passed over, so this loop is kept bare. */
  private int next(double[] values, int from, int to) {
    double lowest = low.limit;
    double highest = -high.limit;
    for (int k = from; k < to; k++) {
      if (values[k] <= lowest || values[k] >= highest) {
        return k;
      }
    }
    return to;
  }

  /** Returns the extremes of both. The order in which values arrived does not matter. */
  public Extremes plus(Extremes other) {
    Extremes both = new Extremes();
    for (Extremes part : List.of(this, other)) {
      both.low.addAll(part.low);
      both.high.addAll(part.high);
    }
    return both;
  }

  /** Returns the values that look like markers of gaps, ascending, with their counts. */
  public Map<Double, Long> markers() {
    Map<Double, Long> markers = new TreeMap<>();
    low.findMarkers(high, (value, count) -> markers.put(value + 0.0, count));
    high.findMarkers(low, (value, count) -> markers.put(0.0 - value, count));
    if (markers.containsKey(0.0) && markers.containsKey(1.0)) {
      // Together these are a node that says yes or no.
      markers.keySet().removeAll(Set.of(0.0, 1.0));
    }
    return markers;
  }

  /** Returns what to tell the user of a marker. */
  public static String warning(double value, long count) {
    return Text.format(
        "The value %s occurs %,d times, far from all others, and was read as a number. If it marks"
            + " a gap, use `NaN, or withMissing(\"%s\") for a file`.",
        Text.exact(value), count, Text.exact(value));
  }

  /** The lowest distinct values, ascending. */
  private static final class End implements Serializable {
    private static final long serialVersionUID = 1;

    final double[] values = new double[MOST_MARKERS + FOLLOWING];
    private final long[] counts = new long[values.length];
    private int size;

    /** A value above this cannot enter. */
    double limit = Double.POSITIVE_INFINITY;

    void add(double value, long count) {
      if (value > limit) {
        return;
      }
      int at = 0;
      while (at < size && values[at] < value) {
        at++;
      }
      if (at < size && values[at] == value) {
        counts[at] += count;
      } else if (at < values.length) {
        size = Math.min(values.length, size + 1);
        System.arraycopy(values, at, values, at + 1, size - 1 - at);
        System.arraycopy(counts, at, counts, at + 1, size - 1 - at);
        values[at] = value;
        counts[at] = count;
        limit = size == values.length ? values[size - 1] : limit;
      }
    }

    void addAll(End other) {
      for (int k = 0; k < other.size; k++) {
        add(other.values[k], other.counts[k]);
      }
    }

    void findMarkers(End other, BiConsumer<Double, Long> receiver) {
      int apart = 0;
      for (int k = 0; k < MOST_MARKERS && k + 2 < size; k++) {
        if (standsApart(k, other)) {
          apart = k + 1;
        }
      }
      for (int k = 0; k < apart; k++) {
        if (counts[k] >= FREQUENT) {
          receiver.accept(values[k], counts[k]);
        }
      }
    }

    /**
     * A value stands apart if the gap after it is wider than the range of all the rest. Among a few
     * codes or grades it takes ten times their range.
     *
     * <p>So it does if the gap is five times the span of the next ten values, which in an
     * exponential tail happens once in 500, and hardly ever to a value that recurs. That gap must
     * cross zero, or be a twentieth of the range without its far tail. A true zero often lies that
     * far below a smallest amount.
     */
    private boolean standsApart(int k, End other) {
      double gap = values[k + 1] - values[k];
      double range = -other.values[0] - values[k + 1];
      if (k + FOLLOWING >= size) {
        return gap > 10 * range;
      }
      double span = values[k + FOLLOWING] - values[k + 1];
      double bulk = -other.values[other.size - 1] - values[k + 1];
      boolean crossesZero = values[k] < 0 && values[k + 1] >= 0;
      return gap > range || (values[k] != 0 && gap > 5 * span && (crossesZero || gap > bulk / 20));
    }
  }
}
