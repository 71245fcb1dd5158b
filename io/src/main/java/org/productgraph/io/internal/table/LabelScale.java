package org.productgraph.io.internal.table;

import java.time.DayOfWeek;
import java.time.Month;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.productgraph.io.internal.Labels;

/**
 * A kind of label that gives each node a position by itself. Dates are not among them, since they
 * are read as a whole {@link DateColumn}.
 */
enum LabelScale {
  /** A number, with a decimal point or comma. */
  NUMBER(label -> number(label.replace(',', '.'))),
  /** A number in which a comma separates thousands. */
  GROUPED_NUMBER(label -> number(label.replace(",", ""))),
  MONTH(label -> named(label, Month.values())),
  WEEKDAY(label -> named(label, DayOfWeek.values())),
  /** Hours and minutes, with or without seconds. */
  CLOCK(LabelScale::seconds),
  /** Days and a time on the clock, as pandas writes a duration. */
  DURATION(LabelScale::duration);

  private static final Pattern DAYS = Pattern.compile("(-?\\d{1,9}) days?(?: \\+?(.+))?");

  @SuppressWarnings("ImmutableEnumChecker")
  private final ToDoubleFunction<String> position;

  LabelScale(ToDoubleFunction<String> position) {
    this.position = position;
  }

  /**
   * Returns the positions of some labels, if they are all of one kind.
   *
   * @param decimalPoint whether the decimal mark is known to be a point
   */
  static Optional<double[]> positions(List<String> labels, boolean decimalPoint) {
    for (LabelScale scale :
        List.of(decimalPoint ? GROUPED_NUMBER : NUMBER, MONTH, WEEKDAY, CLOCK, DURATION)) {
      double[] positions =
          labels.stream().mapToDouble(scale.position).takeWhile(at -> !Double.isNaN(at)).toArray();
      if (positions.length == labels.size()) {
        return Optional.of(positions);
      }
    }
    return Optional.empty();
  }

  private static double number(String label) {
    return Labels.isNumber(label) ? Double.parseDouble(label) : Double.NaN;
  }

  private static double named(String label, Enum<?>[] names) {
    int index = DateText.indexOfName(label, names);
    return index < 0 ? Double.NaN : index;
  }

  private static double duration(String label) {
    Matcher parts = DAYS.matcher(label);
    return parts.matches()
        ? 86_400.0 * Integer.parseInt(parts.group(1))
            + seconds(Objects.requireNonNullElse(parts.group(2), "0:00"))
        : Double.NaN;
  }

  private static double seconds(String label) {
    if (!label.matches("\\d{1,9}:\\d\\d(:\\d\\d(\\.\\d+)?)?")) {
      return Double.NaN;
    }
    String[] parts = (label + ":00").split(":", -1);
    return 3600.0 * Integer.parseInt(parts[0])
        + 60 * Integer.parseInt(parts[1])
        + Double.parseDouble(parts[2]);
  }
}
