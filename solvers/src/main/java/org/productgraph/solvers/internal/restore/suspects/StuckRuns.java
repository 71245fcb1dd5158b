package org.productgraph.solvers.internal.restore.suspects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.productgraph.internal.Vectors;
import org.productgraph.solvers.internal.restore.data.Lines;

/**
 * Finds the runs of one value that last far longer than the series has any habit of resting. Dark
 * nights recur, and a dry season is shared, so both are habits.
 */
final class StuckRuns {
  /** What a series does this many times, or in one run of a hundred, is a habit. */
  private static final int HABIT = 3;

  /** A series with fewer runs, such as that of a switch, does not show what is long for it. */
  private static final int FEWEST_RUNS = 20;

  /** A series that is stuck for this share of the time is out of order, if that is a fault. */
  private static final double LONG = 0.1;

  private final List<Lines.Line> lines;

  /** Where each run starts, and then the number of readings, by line. */
  private final int[][] starts;

  /** By value, the longest run of it in the median series. */
  private final Map<Double, Integer> shared = new HashMap<>();

  StuckRuns(List<Lines.Line> lines) {
    this.lines = lines;
    starts = lines.stream().map(line -> starts(line.values())).toArray(int[][]::new);
  }

  private static int[] starts(double[] values) {
    return IntStream.rangeClosed(0, values.length)
        .filter(k -> k == 0 || k == values.length || values[k] != values[k - 1])
        .toArray();
  }

  List<Stretch> find() {
    List<Stretch> found = new ArrayList<>();
    double[] shares = new double[starts.length];
    for (int line = 0; line < starts.length; line++) {
      int runs = starts[line].length - 1;
      if (runs < FEWEST_RUNS || neverFalls(lines.get(line).values())) {
        continue;
      }
      double usual = longest(line, Math.max(HABIT, runs / 100), value -> true);
      for (int run = 0; run < runs; run++) {
        int from = starts[line][run];
        int to = starts[line][run + 1];
        if (to - from > Suspects.APART * usual
            && to - from > Suspects.APART * habit(line, lines.get(line).values()[from])) {
          found.add(new Stretch(line, from, to));
          shares[line] += (double) (to - from) / lines.get(line).size();
        }
      }
    }
    return areNatural(shares) ? List.of() : found;
  }

  /**
   * A network may have a quarter of its sensors out of order, give or take the root of their
   * number. What more of them do is their nature, as with the blank margins of images.
   */
  private static boolean areNatural(double[] shares) {
    long resting = Arrays.stream(shares).filter(share -> share > LONG).count();
    return resting > shares.length / 4.0 + Math.sqrt(shares.length);
  }

  /** A meter rests whenever nothing is used, and each time on another value. */
  private static boolean neverFalls(double[] values) {
    return IntStream.range(1, values.length).allMatch(k -> values[k] >= values[k - 1]);
  }

  /** Only a series' floor or ceiling can be a rest that it shares with the others. */
  private double habit(int line, double value) {
    double own = longest(line, HABIT, other -> other == value);
    double[] values = lines.get(line).values();
    boolean extreme =
        Arrays.stream(values).allMatch(x -> x >= value)
            || Arrays.stream(values).allMatch(x -> x <= value);
    return extreme ? Math.max(own, shared.computeIfAbsent(value, this::inMedianSeries)) : own;
  }

  private int inMedianSeries(double value) {
    double[] lengths =
        IntStream.range(0, starts.length)
            .filter(line -> lines.get(line).size() > 0)
            .mapToDouble(line -> longest(line, 1, other -> other == value))
            .toArray();
    return (int) Vectors.select(lengths, (lengths.length - 1) / 2);
  }

  /** Returns the length of a line's longest, second longest or so run of some values, or 0. */
  private double longest(int line, int rank, DoublePredicate values) {
    int[] own = starts[line];
    double[] readings = lines.get(line).values();
    double[] lengths =
        IntStream.range(0, own.length - 1)
            .filter(run -> values.test(readings[own[run]]))
            .mapToDouble(run -> own[run + 1] - own[run])
            .toArray();
    return lengths.length < rank ? 0 : Vectors.select(lengths, lengths.length - rank);
  }
}
