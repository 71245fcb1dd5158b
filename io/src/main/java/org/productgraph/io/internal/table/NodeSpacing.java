package org.productgraph.io.internal.table;

import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.Labels;
import org.productgraph.signal.Axis;

/** Tells whether the labels of an axis bear out a chain through its nodes in their order. */
public final class NodeSpacing {
  /** Months differ by a tenth; a step with one node absent is twice the usual one. */
  private static final double UNEVEN = 1.75;

  /** Numbers such as 202312 and 1445, which end in a month or a minute, and are no positions. */
  private static final Pattern CODE = Pattern.compile("\\d|\\d*[0-5]\\d");

  private NodeSpacing() {}

  /** Returns a warning if the labels give no order, or are unevenly spaced. */
  public static Optional<String> doubt(Axis axis) {
    List<String> labels = axis.labels();
    if (labels.size() < 3) {
      return Optional.empty();
    }
    List<double[]> readings = ascending(labels).map(NodeSpacing::steps).toList();
    if (readings.isEmpty()) {
      return Optional.of(
          Text.format(
              "The nodes of '%s' are linked in this order: %s. If that is wrong, label them with"
                  + " numbers or dates.",
              axis.name(), Text.quoted(labels, 12)));
    }
    if (readings.stream().anyMatch(steps -> longStep(steps) < 0)) {
      return Optional.empty();
    }
    int step = longStep(readings.get(0));
    return Optional.of(
        Text.format(
            "The nodes of '%s' are unevenly spaced, yet %s and %s are linked as closely as any"
                + " others. Add the absent nodes as gaps, or give `withFixed` a file of weighted"
                + " edges.",
            axis.name(), Text.quoted(labels.get(step)), Text.quoted(labels.get(step + 1))));
  }

  /** Returns each way to read the labels as positions that do not fall. */
  private static Stream<double[]> ascending(List<String> labels) {
    return Stream.concat(LabelScale.positions(labels, false).stream(), asDates(labels))
        .filter(positions -> Arrays.stream(steps(positions)).allMatch(step -> step >= 0));
  }

  /** Returns where the nodes lie, if their labels rise and no reading of them gives even steps. */
  public static Optional<double[]> uneven(Axis axis) {
    List<String> labels = axis.labels();
    boolean codes =
        labels.stream().allMatch(CODE.asMatchPredicate())
            && labels.stream().anyMatch(label -> label.length() > 2);
    List<double[]> readings =
        labels.size() < 3 ? List.of() : (codes ? asDates(labels) : ascending(labels)).toList();
    return readings.stream().anyMatch(positions -> longStep(steps(positions)) < 0)
        ? Optional.empty()
        : readings.stream()
            .filter(positions -> Arrays.stream(steps(positions)).allMatch(step -> step > 0))
            .min(
                Comparator.comparingDouble(
                    positions -> positions[positions.length - 1] - positions[0]));
  }

  /** Returns the seconds of labels that are dates in ascending order. */
  static Optional<double[]> seconds(List<String> labels) {
    return asDates(labels)
        .filter(times -> Arrays.stream(steps(times)).allMatch(step -> step >= 0))
        .findFirst();
  }

  /** Returns whether the labels are dates or times of day, in ascending order. */
  public static boolean isTime(Axis axis) {
    List<String> labels = axis.labels();
    return labels.size() >= 3
        && !labels.stream().allMatch(Labels::isNumber)
        && asDates(labels)
            .anyMatch(times -> Arrays.stream(steps(times)).allMatch(step -> step > 0));
  }

  private static double[] steps(double[] positions) {
    return IntStream.range(1, positions.length)
        .mapToDouble(k -> positions[k] - positions[k - 1])
        .toArray();
  }

  /** Returns the longest step if it stands out from the median, and otherwise -1. */
  private static int longStep(double[] steps) {
    double[] sorted = Arrays.stream(steps).sorted().toArray();
    double longest = sorted[steps.length - 1];
    return IntStream.range(0, steps.length)
        .filter(k -> steps[k] == longest && longest > UNEVEN * sorted[(steps.length - 1) / 2])
        .findFirst()
        .orElse(-1);
  }

  /** Returns the labels in seconds for each way of reading them as dates; NaN where it fails. */
  private static Stream<double[]> asDates(List<String> labels) {
    return Stream.<ToDoubleFunction<String>>of(
            NodeSpacing::timeOfDay,
            label -> seconds(DateText.parse(label), true),
            label -> seconds(DateText.parse(label), false),
            label -> seconds(DateText.parse(label).map(DateText::yearFirst), false))
        .filter(position -> !Double.isNaN(position.applyAsDouble(labels.get(0))))
        .map(position -> labels.stream().mapToDouble(position).toArray());
  }

  /** Reads the time that could follow a date, such as "1:30 pm". */
  private static double timeOfDay(String label) {
    return label.contains(":") ? seconds(DateText.parse("2000-01-01 " + label), false) : Double.NaN;
  }

  private static double seconds(Optional<DateText> text, boolean dayFirst) {
    return text.flatMap(
            date ->
                date.resolve(dayFirst)
                    .map(
                        time -> (double) time.toEpochSecond(ZoneOffset.UTC) - date.offsetSeconds()))
        .orElse(Double.NaN);
  }
}
