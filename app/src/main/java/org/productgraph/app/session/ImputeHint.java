package org.productgraph.app.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.productgraph.io.DataFile;
import org.productgraph.io.internal.table.Key;
import org.productgraph.io.internal.table.WideColumns;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Signals;

/** A proposal to fill the gaps of a file, for which time is best made an axis. */
public final class ImputeHint {
  private ImputeHint() {}

  /**
   * Takes a file and the options that it was opened with, and returns those for filling any gaps.
   */
  public static Optional<ReadOptions> of(List<Path> paths, DataFile data, ReadOptions options) {
    if (!hasGaps(data.signals())) {
      return Optional.empty();
    }
    List<String> axes = new ArrayList<>(options.values("axes"));
    List<String> samples = options.values("sample");
    if (samples.size() != 1 || !samplesAreTimes(data)) {
      return Optional.of(options);
    }
    if (axes.isEmpty()) {
      return Optional.of(options.withSample("none"));
    }
    String sample = samples.get(0);
    String column = Key.parse(sample).column();
    boolean inParts = axes.removeIf(axis -> Key.parse(axis).column().equals(column));
    axes.add(inParts ? column : sample);
    ReadOptions whole = options.withAxes(axes.toArray(String[]::new)).withSample();
    // The hours before the first time and after the last were no gaps of the file.
    try (DataFile again = DataFile.open(paths, whole)) {
      return hasGaps(again.signals()) ? Optional.of(whole) : Optional.empty();
    } catch (InvalidInputException e) {
      return Optional.of(options);
    }
  }

  private static boolean hasGaps(Signals signals) {
    return IntStream.range(0, signals.samples())
        .anyMatch(sample -> Arrays.stream(signals.sample(sample)).anyMatch(Double::isNaN));
  }

  /** Numbers may be steps of time. If they are not, filling finds that out. */
  private static boolean samplesAreTimes(DataFile data) {
    List<String> labels =
        IntStream.range(0, data.signals().samples())
            .mapToObj(sample -> data.sampleLabels(sample).values().iterator().next())
            .toList();
    return !data.sampleLabels(0).containsKey("sample")
        && labels.stream().allMatch(WideColumns::isDateOrNumber);
  }
}
