package org.productgraph.app.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Text;
import org.productgraph.io.DataFile;
import org.productgraph.io.internal.Labels;
import org.productgraph.io.internal.table.WideColumns;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.solvers.Screening;
import org.productgraph.solvers.SignalRestorer;

/** Tells the user of a file's suspect readings, by the labels that the file gives their samples. */
public record SuspectNotes(DataFile data, Screening screening) {
  /** A million values take about a second to screen, which is what reading them as text does. */
  private static final int MOST_DATED = 2_000_000;

  /** Without dates the data may have no time at all, and gets a tenth of a second. */
  private static final int MOST_UNDATED = 100_000;

  /** Screens a file that is not being restored, unless that would add much to the work. */
  public static Optional<SuspectNotes> ifCheap(DataFile data, SignalRestorer restorer) {
    Signals signals = data.signals();
    boolean dated =
        Stream.concat(
                signals.axes().stream().map(axis -> axis.label(0)),
                data.sampleLabels(0).values().stream())
            .anyMatch(label -> WideColumns.isDateOrNumber(label) && !Labels.isNumber(label));
    if ((long) signals.samples() * signals.cells() > (dated ? MOST_DATED : MOST_UNDATED)) {
      return Optional.empty();
    }
    try {
      return Optional.of(new SuspectNotes(data, restorer.screen(signals)));
    } catch (InvalidInputException e) {
      // The work itself names a fault in the values, and may need less memory than this.
      return Optional.empty();
    }
  }

  public List<String> warnings() {
    return screening.warnings(
        sample ->
            data.sampleLabels(sample).entrySet().stream()
                .map(label -> label.getKey() + " " + Text.quoted(label.getValue()))
                .collect(Collectors.joining(", ")));
  }

  /** Adds the warnings, and a file with a row for each suspect reading. */
  public void addTo(Output output) {
    warnings().forEach(output::warn);
    if (screening.suspects().isEmpty()) {
      return;
    }
    List<Axis> axes = data.signals().axes();
    boolean sampled = data.signals().samples() > 1;
    Shape shape = Shape.of(axes, Axis::size);
    List<String> header = new ArrayList<>(axes.stream().map(Axis::name).toList());
    header.addAll(sampled ? data.sampleLabels(0).keySet() : List.of());
    header.addAll(List.of("reading", "fault"));
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (Screening.Suspect suspect : screening.suspects()) {
      for (Screening.Reading reading : suspect.readings()) {
        List<String> row = new ArrayList<>();
        for (int m = 0; m < axes.size(); m++) {
          row.add(axes.get(m).label(shape.coordinate(reading.cell(), m)));
        }
        row.addAll(sampled ? data.sampleLabels(reading.sample()).values() : List.of());
        row.addAll(List.of(Text.exact(reading.value()), suspect.stuck() ? "stuck" : "glitch"));
        rows.add(row);
      }
    }
    output.directory().addTable("suspects.csv", rows);
  }
}
