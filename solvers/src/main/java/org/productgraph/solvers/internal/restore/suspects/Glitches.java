package org.productgraph.solvers.internal.restore.suspects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.productgraph.internal.Vectors;
import org.productgraph.solvers.internal.restore.data.Lines;

/**
 * Finds the few readings to which a series leaps as nothing else in the data does, and from which
 * it leaps back. They must lie outside all its other readings, and no other series may share them.
 */
final class Glitches {
  /** A series' jumps are measured by this quantile of them, which allows for 5% of glitches. */
  private static final double ORDINARY = 0.9;

  private final List<Lines.Line> lines;

  /** The jump from the reading before, in the series' own measure, by line and reading. */
  private final double[][] jumps;

  private final double[] measures;

  /** The size that makes a jump a leap. */
  private final double bar;

  Glitches(List<Lines.Line> lines) {
    this.lines = lines;
    jumps = new double[lines.size()][];
    measures = new double[lines.size()];
    for (int line = 0; line < jumps.length; line++) {
      double[] values = lines.get(line).values();
      double[] own = new double[values.length];
      Arrays.setAll(own, k -> k == 0 ? 0 : values[k] - values[k - 1]);
      double[] sizes = Arrays.stream(own).filter(x -> x != 0).map(Math::abs).toArray();
      measures[line] =
          sizes.length == 0 ? 1 : Vectors.select(sizes, (int) (ORDINARY * sizes.length));
      jumps[line] = Vectors.scale(own, 1 / measures[line]);
    }
    bar = bar();
  }

  /** Climbs through the sizes of all jumps, up to the first that stands apart from those below. */
  private double bar() {
    DoubleStream.Builder large = DoubleStream.builder();
    for (double[] own : jumps) {
      for (double jump : own) {
        if (Math.abs(jump) > 1) {
          large.add(Math.abs(jump));
        }
      }
    }
    double reached = 1;
    for (double size : large.build().sorted().toArray()) {
      if (size > Suspects.APART * reached) {
        break;
      }
      reached = size;
    }
    return Suspects.APART * reached;
  }

  List<Stretch> find() {
    List<Stretch> found = new ArrayList<>();
    for (int line = 0; line < jumps.length; line++) {
      List<Stretch> excursions = excursions(line);
      if (!excursions.isEmpty() && !areHabit(excursions, lines.get(line))) {
        double[] values = lines.get(line).values();
        double[] others = values.clone();
        excursions.forEach(some -> Arrays.fill(others, some.from(), some.to(), Double.NaN));
        DoubleSummaryStatistics range =
            Arrays.stream(others).filter(Double::isFinite).summaryStatistics();
        for (Stretch excursion : excursions) {
          double value = values[excursion.from()];
          if ((value < range.getMin() || value > range.getMax()) && !isShared(excursion)) {
            found.add(excursion);
          }
        }
      }
    }
    return found;
  }

  /** Pulses of all sizes or falls to 0 in over one reading of a hundred are what a series does. */
  private static boolean areHabit(List<Stretch> excursions, Lines.Line line) {
    double[] values = excursions.stream().mapToDouble(some -> line.values()[some.from()]).toArray();
    long zeros = Arrays.stream(values).filter(x -> x == 0).count();
    long others = Arrays.stream(values).filter(x -> x != 0).distinct().count();
    return zeros + others > Math.max(Suspects.APART, line.size() / 100);
  }

  /** At an end of a line one leap must do, unless it is over a gap, which a trend could explain. */
  private List<Stretch> excursions(int line) {
    double[] values = lines.get(line).values();
    int[] steps = lines.get(line).steps();
    List<Stretch> found = new ArrayList<>();
    for (int from = 1; from < values.length; from++) {
      if (Math.abs(jumps[line][from]) <= bar) {
        continue;
      }
      int to = from + 1;
      // A code may be repeated any number of times. Nothing flowing for a while is no code.
      while (to < values.length && values[to] == values[from] && values[from] != 0) {
        to++;
      }
      int last = to + Suspects.APART - 1;
      while (to < values.length
          && to <= last
          && Math.abs(values[to] - values[from - 1]) > bar * measures[line]) {
        to++;
      }
      boolean adjacent = steps[from] - steps[from - 1] == 1;
      if (to <= last && (to < values.length || adjacent)) {
        found.add(new Stretch(line, from, to));
        from = to;
      } else if (from <= Suspects.APART && adjacent && found.isEmpty()) {
        found.add(new Stretch(line, 0, from));
      }
    }
    return found;
  }

  /**
   * Another series shares a leap if it jumps the same way within a step of it, at least half as far
   * on a logarithmic scale, and is not just coming back from a leap of its own. The very same value
   * is a logger's code instead, unless it is 0.
   */
  private boolean isShared(Stretch excursion) {
    Lines.Line own = lines.get(excursion.line());
    int at = excursion.from() > 0 ? excursion.from() : excursion.to();
    int back = excursion.from() > 0 ? 0 : 1;
    double leap = jumps[excursion.line()][at];
    double value = own.values()[excursion.from()];
    for (int line = 0; line < jumps.length; line++) {
      Lines.Line other = lines.get(line);
      for (int lag = -1; lag <= 1 && line != excursion.line(); lag++) {
        int k = Arrays.binarySearch(other.steps(), own.steps()[at] + lag);
        if (k > 0
            && Math.signum(leap) * jumps[line][k] > Math.sqrt(Math.abs(leap))
            && -jumps[line][k - 1] / jumps[line][k] < 0.5
            && (value == 0 || other.values()[k - back] != value)) {
          return true;
        }
      }
    }
    return false;
  }
}
