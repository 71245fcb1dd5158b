package org.productgraph.io.internal.formats.xlsx;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;

/** How a workbook counts days. A time is a fraction of a day. */
enum DateSystem {
  /** Day 1 is 1 January 1900, and day 60 is a 29 February that never was. */
  FROM_1900,
  /** Day 0 is 1 January 1904. */
  FROM_1904;

  static final long DAY_MILLIS = 86_400_000;

  /** The year 10000 begins on this day; no spreadsheet shows it. */
  static final int DAYS = 2_958_466;

  private static final int FIRST_OF_MARCH_1900 = 61;

  private LocalDateTime origin(boolean beforeMarch1900) {
    if (this == FROM_1904) {
      return LocalDate.of(1904, 1, 1).atStartOfDay();
    }
    return LocalDate.of(1899, 12, beforeMarch1900 ? 31 : 30).atStartOfDay();
  }

  /** Returns ISO text for the milliseconds since day 0; midnight is left out. */
  String date(long millis) {
    LocalDateTime time =
        origin(millis < FIRST_OF_MARCH_1900 * DAY_MILLIS).plus(Duration.ofMillis(millis));
    return time.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? time.toLocalDate().toString()
        : time.toString();
  }

  /** Returns hours and minutes, and any seconds. The hours go on beyond 23. */
  static String hours(long millis, int digits) {
    Duration time = Duration.ofMillis(millis).abs();
    String hours = Long.toString(time.toHours());
    String withinHour = LocalTime.MIDNIGHT.plus(time).toString().substring("00".length());
    return (millis < 0 ? "-" : "") + (hours.length() < digits ? "0" : "") + hours + withinHour;
  }

  /** Returns the days for an ISO date, time or duration, or NaN if the text is none of them. */
  double days(String iso) {
    String text = iso.replaceFirst("Z$", "").replaceFirst("(\\.\\d{9})\\d+", "$1");
    try {
      return (double) sinceOrigin(text).plusNanos(500_000).toMillis() / DAY_MILLIS;
    } catch (DateTimeException | ArithmeticException e) {
      return Double.NaN;
    }
  }

  private Duration sinceOrigin(String text) {
    if (text.contains("P")) {
      return Duration.parse(text);
    }
    if (!text.contains("-")) {
      return Duration.between(LocalTime.MIDNIGHT, LocalTime.parse(text.replace("T", "")));
    }
    LocalDateTime time = LocalDateTime.parse(text.contains("T") ? text : text + "T00:00");
    return Duration.between(origin(time.toLocalDate().isBefore(LocalDate.of(1900, 3, 1))), time);
  }
}
