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
import org.productgraph.solvers.internal.restore.data.Lines;
import org.productgraph.solvers.internal.restore.data.Source;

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

  public Suspects(Source source) {
    Readings readings = source.readings();
    Lines times = source.times();
    boolean round = source.period().exists();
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
    List<Stretch> stuck = new StuckRuns(lines).find();
    List<Lines.Line> rest = new ArrayList<>(lines);
    for (int k = stuck.size() - 1; k >= 0; k--) {
      Stretch run = stuck.get(k);
      rest.set(run.line(), rest.get(run.line()).without(run.from(), run.to()));
    }
    // The leaps of angles are no glitches, and would hide those of other series.
    for (int line = 0; line < count; line++) {
      OptionalDouble period =
          round ? OptionalDouble.empty() : Wrapping.period(rest.get(line).values());
      period.ifPresent(periods::add);
      if (round || period.isPresent()) {
        rest.set(line, none);
      }
    }
    new Glitches(rest).find().forEach(found -> add(false, found, rest, times));
    stuck.forEach(found -> add(true, found, lines, times));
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

  /** Returns a warning if some series seem to have a period that was not given. */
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
