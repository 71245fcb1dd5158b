package org.productgraph.solvers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Text;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.solvers.internal.restore.data.RestorerSettings;
import org.productgraph.solvers.internal.restore.data.Source;
import org.productgraph.solvers.internal.restore.suspects.Suspects;
import org.productgraph.solvers.options.SuspectPolicy;

/**
 * The readings of some signals that look like a sensor's fault. Immutable.
 *
 * <p>A <em>glitch</em> is up to five readings, or any number with one code, to which a series leaps
 * five times as far as anything ordinary in the data does, and from which it leaps back. A
 * <em>stuck run</em> holds one value five times as long as its series ever has a habit of doing.
 * Neither is found without an order of time. An extreme that other series share is no glitch, and a
 * rest that most of them share is no run.
 *
 * @since 0.3.0
 */
public final class Screening {
  /**
   * One reading, as {@link Signals} number it.
   *
   * @param sample the sample that has it
   * @param cell its cell in that sample
   * @param value what was read
   * @since 0.3.0
   */
  public record Reading(int sample, int cell, double value) {}

  /**
   * One glitch or one stuck run.
   *
   * @param stuck whether it is a stuck run
   * @param readings in the order of time
   * @since 0.3.0
   */
  public record Suspect(boolean stuck, List<Reading> readings) {
    /** Copies the list. */
    public Suspect {
      readings = List.copyOf(readings);
    }
  }

  /** A warning names no more suspects than this. */
  private static final int NAMED = 5;

  /** The cells of the source that are to inform nothing. */
  final BitSet ignored;

  private final List<Axis> axes;
  private final int samples;
  private final SuspectPolicy policy;
  private final List<Suspect> suspects = new ArrayList<>();
  private final Optional<String> periodWarning;

  Screening(Signals signals, Source source, RestorerSettings settings) {
    axes = signals.axes();
    samples = signals.samples();
    policy = settings.suspects();
    Suspects found = new Suspects(source);
    ignored = policy == SuspectPolicy.IGNORE ? found.cells() : new BitSet();
    for (Suspects.Fault fault : found.faults) {
      List<Reading> readings =
          Arrays.stream(fault.cells())
              .mapToObj(at -> new Reading(source.sample(at), source.cell(at), source.value(at)))
              .toList();
      suspects.add(new Suspect(fault.stuck(), readings));
    }
    periodWarning = found.periodWarning();
  }

  /** Returns the glitches, and then the stuck runs. */
  public List<Suspect> suspects() {
    return Collections.unmodifiableList(suspects);
  }

  /** Returns signals of the same shape that are 1 at each suspect reading, and 0 elsewhere. */
  public Signals marks() {
    double[][] marks = new double[samples][Shape.of(axes, Axis::size).cells()];
    for (Suspect suspect : suspects) {
      suspect.readings().forEach(reading -> marks[reading.sample()][reading.cell()] = 1);
    }
    return Signals.of(marks, axes.toArray(new Axis[0]));
  }

  /** Returns warnings that name the first suspects, and any series that look like angles. */
  public List<String> warnings() {
    return warnings(sample -> "sample " + sample);
  }

  /** Returns the same warnings with your own name for each sample, such as "day '2024-03-01'". */
  public List<String> warnings(IntFunction<String> sampleName) {
    if (suspects.isEmpty()) {
      return periodWarning.stream().toList();
    }
    String named =
        suspects.stream()
            .limit(NAMED)
            .map(suspect -> describe(suspect, sampleName))
            .collect(Collectors.joining("; "));
    String warning =
        Text.format(
            "Some readings are suspect: %s%s. %s",
            named,
            suspects.size() > NAMED ? Text.format("; and %,d more", suspects.size() - NAMED) : "",
            policy == SuspectPolicy.USE
                ? "They count like any other. To leave them out, give `withSuspects(IGNORE)`."
                : "They inform no result. If they are real, give `withSuspects(USE)`.");
    return Stream.concat(Stream.of(warning), periodWarning.stream()).toList();
  }

  private String describe(Suspect suspect, IntFunction<String> sampleName) {
    List<Reading> readings = suspect.readings();
    List<String> first = place(readings.get(0), sampleName);
    List<String> last = new ArrayList<>(place(readings.get(readings.size() - 1), sampleName));
    last.removeAll(first);
    return Text.format(
        "%s %s at %s%s",
        suspect.stuck() ? Text.count(readings.size(), "reading") + " stuck on" : "a glitch of",
        Text.exact(readings.get(0).value()),
        String.join(", ", first),
        last.isEmpty() ? "" : " until " + String.join(", ", last));
  }

  private List<String> place(Reading reading, IntFunction<String> sampleName) {
    Shape shape = Shape.of(axes, Axis::size);
    List<String> parts = new ArrayList<>();
    for (int m = 0; m < axes.size(); m++) {
      Axis axis = axes.get(m);
      parts.add(axis.name() + " " + Text.quoted(axis.label(shape.coordinate(reading.cell(), m))));
    }
    if (samples > 1) {
      parts.add(sampleName.apply(reading.sample()));
    }
    return parts;
  }
}
