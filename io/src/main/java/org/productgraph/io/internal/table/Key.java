package org.productgraph.io.internal.table;

import java.io.Serializable;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.productgraph.internal.Text;

/**
 * One item of the axes or the sample: a column, a part of its dates, or its times rounded to a
 * step.
 *
 * @param column the column's name as the user wrote it
 * @param part the part or the step, such as "hour" or "10min", or empty for the labels as they are
 */
public record Key(String column, String part) implements Serializable {
  private static final List<String> PARTS =
      List.of("year", "month", "day", "weekday", "hour", "date");

  private static final Pattern STEP = Pattern.compile("([1-9]\\d{0,5})(s|min|h)");

  public static Key parse(String text) {
    int colon = text.lastIndexOf(':');
    String part = text.substring(colon + 1).strip().toLowerCase(Locale.ROOT);
    return colon > 0 && (PARTS.contains(part) || STEP.matcher(part).matches())
        ? new Key(text.substring(0, colon).strip(), part)
        : new Key(text.strip(), "");
  }

  /** Returns the name of the axis. */
  public String name() {
    return PARTS.contains(part) ? part : column;
  }

  /** Returns the seconds of the step, or 0 if the times are not rounded. */
  long step() {
    Matcher step = STEP.matcher(part);
    if (!step.matches()) {
      return 0;
    }
    long unit =
        switch (step.group(2)) {
          case "h" -> 3600;
          case "min" -> 60;
          default -> 1;
        };
    return Long.parseLong(step.group(1)) * unit;
  }

  /** Returns the step that is nearest to a clock time. */
  LocalDateTime nearest(LocalDateTime time) {
    long step = step();
    double seconds = time.toInstant(ZoneOffset.UTC).toEpochMilli() / 1e3;
    return LocalDateTime.ofEpochSecond(Math.round(seconds / step) * step, 0, ZoneOffset.UTC);
  }

  /** Returns a step as a label. It keeps the offset, which tells a repeated hour apart. */
  String label(LocalDateTime nearest, int offsetSeconds) {
    String clock = step() % 60 == 0 ? "%tF %<tR" : "%tF %<tT";
    return Text.format(clock, nearest)
        + (offsetSeconds == 0 ? "" : ZoneOffset.ofTotalSeconds(offsetSeconds).getId());
  }

  /** Returns this part of a time as a label. Weekdays run from 1 for Monday to 7. */
  String of(LocalDateTime time) {
    return switch (part) {
      case "year" -> Integer.toString(time.getYear());
      case "month" -> Integer.toString(time.getMonthValue());
      case "day" -> Integer.toString(time.getDayOfMonth());
      case "weekday" -> Integer.toString(time.getDayOfWeek().getValue());
      case "hour" -> Integer.toString(time.getHour());
      default -> time.toLocalDate().toString();
    };
  }
}
