package org.productgraph.io.internal.table;

import java.io.Serializable;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;

/**
 * One item of the axes or the sample: a column, or a part of the dates in a column.
 *
 * @param column the column's name as the user wrote it
 * @param part the part, or empty for the labels as they are
 */
public record Key(String column, String part) implements Serializable {
  private static final List<String> PARTS =
      List.of("year", "month", "day", "weekday", "hour", "date");

  public static Key parse(String text) {
    int colon = text.lastIndexOf(':');
    String part = text.substring(colon + 1).strip().toLowerCase(Locale.ROOT);
    return colon > 0 && PARTS.contains(part)
        ? new Key(text.substring(0, colon).strip(), part)
        : new Key(text.strip(), "");
  }

  /** Returns the name of the axis. */
  public String name() {
    return part.isEmpty() ? column : part;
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
