package org.productgraph.solvers.internal.restore.suspects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.productgraph.internal.Text;
import org.productgraph.restore.Readings;
import org.productgraph.solvers.internal.restore.numerics.Lines;

/** The readings that look like a sensor's fault, and any sign that the values are angles. */
public final class Suspects {
  /**
   * A suspect is this many times as large or as long as anything ordinary. Under a tail that falls
   * with the third power, as the heaviest in real data do, one data set in 125 has such a value. It
   * is also the most readings in a glitch, since a longer one can count as stuck.
   */
  static final int APART = 5;

  /** Fewer readings do not show what is ordinary for a series. */
  private static final int FEWEST = 20;

  /**
   * One glitch or one stuck run.
   *
   * @param stuck whether it is the second
   * @param cells those of its readings, in the order of time
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Fault(boolean stuck, int[] cells) {}

  public final List<Fault> faults = new ArrayList<>();

  private final List<Double> periods = new ArrayList<>();
  private final int count;

  /** Takes the lines of time. */
  public Suspects(Readings readings, Lines times) {
    count = times.count();
    if (times.length() < FEWEST) {
      return;
    }
    Lines.Line none = new Lines.Line(new int[0], new double[0]);
    List<Lines.Line> lines =
        IntStream.range(0, count)
            .mapToObj(line -> times.line(readings, line))
            .map(line -> line.size() < FEWEST ? none : line)
            .toList();
    // The leaps of angles are no glitches, and would hide those of other series.
    List<Lines.Line> straight = new ArrayList<>();
    for (Lines.Line line : lines) {
      OptionalDouble period = Wrapping.period(line.values());
      period.ifPresent(periods::add);
      straight.add(period.isPresent() ? none : line);
    }
    new Glitches(straight).find().forEach(found -> add(false, found, lines, times));
    new StuckRuns(lines).find().forEach(found -> add(true, found, lines, times));
  }

  private void add(boolean stuck, Stretch found, List<Lines.Line> lines, Lines times) {
    IntStream steps = Arrays.stream(lines.get(found.line()).steps(), found.from(), found.to());
    faults.add(new Fault(stuck, steps.map(step -> times.cell(found.line(), step)).toArray()));
  }

  public BitSet cells() {
    BitSet cells = new BitSet();
    faults.forEach(fault -> Arrays.stream(fault.cells()).forEach(cells::set));
    return cells;
  }

  /** Returns a warning for a user who has given no period, if some series seem to have one. */
  public Optional<String> periodWarning() {
    return periods.stream()
        .findFirst()
        .map(
            period ->
                Text.format(
                    "%,d of %,d series leap between the two ends of their range, as angles do. If"
                        + " that is what they are, give `withPeriod(%s)`, without any other"
                        + " series.",
                    periods.size(), count, Text.exact(period)));
  }
}
