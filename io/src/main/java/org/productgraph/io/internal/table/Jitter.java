package org.productgraph.io.internal.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.io.options.ReadOptions;

/**
 * A column of times whose series are read at one pace, but each by its own clock, so that hardly
 * any two rows share a time.
 *
 * @param column the column's name
 * @param rounded the key that rounds it to that pace
 */
public record Jitter(String column, String rounded) {
  private static final List<String> STEPS =
      List.of(
          "1s", "2s", "5s", "10s", "15s", "20s", "30s", "1min", "2min", "3min", "5min", "6min",
          "10min", "15min", "20min", "30min", "1h", "2h", "3h", "4h", "6h", "8h", "12h", "24h");

  /**
   * A pause counts as one step if it is within this share of it. Random pauses do so one time in
   * seven.
   */
  private static final double NEAR = 0.2;

  /**
   * Looks at one dimension of a table, which has far fewer rows than cells if this is the cause.
   */
  static Optional<Jitter> of(TableColumns table, List<Grid.Dimension> dimensions, int d) {
    Grid.Dimension time = dimensions.get(d);
    if (time.column() == null || !time.key().part().isEmpty() || table.rows() < 2) {
      return Optional.empty();
    }
    List<String> labels = time.nodes().labels();
    Optional<double[]> seconds =
        labels.get(0).contains(":") ? NodeSpacing.seconds(labels) : Optional.empty();
    if (seconds.isEmpty()) {
      return Optional.empty();
    }
    double[] pauses = pauses(table, dimensions, time, seconds.get());
    double median = Vectors.positiveMedian(pauses);
    Key key =
        STEPS.stream()
            .map(step -> new Key(time.key().column(), step))
            .min(Comparator.comparingDouble(other -> Math.abs(other.step() - median)))
            .orElseThrow();
    double step = key.step();
    long regular =
        Arrays.stream(pauses).filter(pause -> Math.abs(pause - step) <= NEAR * step).count();
    long steps =
        Arrays.stream(seconds.get()).mapToLong(at -> Math.round(at / step)).distinct().count();
    return 2 * regular > pauses.length && 2 * steps <= labels.size()
        ? Optional.of(new Jitter(key.column(), key.column() + ":" + key.part()))
        : Optional.empty();
  }

  /** Returns the times from each row to the next that has the same other keys. */
  private static double[] pauses(
      TableColumns table, List<Grid.Dimension> dimensions, Grid.Dimension time, double[] seconds) {
    long[] places = new long[table.rows()];
    for (int row = 0; row < places.length; row++) {
      for (Grid.Dimension other : dimensions) {
        if (!other.key().equals(time.key())) {
          places[row] = places[row] * other.size() + other.node(row, 0);
        }
      }
      places[row] = places[row] * seconds.length + time.node(row, 0);
    }
    Arrays.sort(places);
    IntToDoubleFunction at = k -> seconds[Math.floorMod(places[k], seconds.length)];
    return IntStream.range(1, places.length)
        .filter(k -> places[k] / seconds.length == places[k - 1] / seconds.length)
        .mapToDouble(k -> at.applyAsDouble(k) - at.applyAsDouble(k - 1))
        .toArray();
  }

  String warning() {
    return Text.format(
        "The series are read at one pace, but at slightly different times, so most cells are gaps."
            + " To round the times, write %s in place of %s.",
        rounded, Text.quoted(column));
  }

  /** Returns options that round the times. */
  public ReadOptions applyTo(ReadOptions options) {
    return options.withAxes(keys(options, "axes")).withSample(keys(options, "sample"));
  }

  private String[] keys(ReadOptions options, String option) {
    return options.values(option).stream()
        .map(key -> key.strip().equals(column) ? rounded : key)
        .toArray(String[]::new);
  }
}
