package org.productgraph.io.internal.formats.cf;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.productgraph.internal.Text;

/**
 * Turns numbers in units such as "hours since 1990-01-01" into ISO dates and times, in UTC.
 *
 * @param unit in seconds, as the origin is
 */
record CfTime(CfCalendar calendar, BigDecimal unit, BigDecimal origin) {
  private static final int DAY = 86_400;

  /** 100 million years, well within the dates that Java can count. */
  private static final double LONGEST_SECONDS = 1e8 * 365 * DAY;

  private static final Pattern UNITS =
      Pattern.compile(
          "(?<unit>\\w+)\\s+since\\s+(?<year>-?\\d{1,6})(?:-(?<month>\\d\\d?)(?:-(?<day>\\d\\d?))?)?"
              + "(?:(?:t|\\s+)(?<hour>\\d\\d?)"
              + "(?::(?<minute>\\d\\d?)(?::(?<second>\\d\\d?(?:\\.\\d*)?))?)?)?\\s*(?:z|utc|gmt)?"
              + "\\s*(?:(?<sign>[-+]|(?<=\\s))(?<zoneHour>\\d\\d?)(?::?(?<zoneMinute>\\d\\d))?)?");

  /** A minute, a second, and its thousandth, millionth and billionth. */
  private static final List<BigDecimal> STEPS =
      Stream.of("60", "1", "1e-3", "1e-6", "1e-9").map(BigDecimal::new).toList();

  /** Returns whether some units are meant as those of a time. */
  static boolean isTime(String units) {
    return units.toLowerCase(Locale.ROOT).contains(" since ");
  }

  /** Returns the scale of some units in a calendar, unless either is not understood. */
  static Optional<CfTime> of(String units, String calendarName) {
    Matcher parts = UNITS.matcher(units.toLowerCase(Locale.ROOT));
    Optional<CfCalendar> named = CfCalendar.named(calendarName);
    if (!parts.matches() || named.isEmpty()) {
      return Optional.empty();
    }
    CfCalendar calendar = named.get();
    OptionalLong day =
        calendar.number(
            new CfCalendar.Day(
                part(parts, "year", 0), part(parts, "month", 1), part(parts, "day", 1)));
    // The two calendars of history have no year 0, and programs disagree on what precedes year 1.
    boolean historic = calendar == CfCalendar.STANDARD || calendar == CfCalendar.JULIAN;
    if (day.isEmpty() || (historic && part(parts, "year", 0) < 1)) {
      return Optional.empty();
    }
    int zone = 60 * part(parts, "zoneHour", 0) + part(parts, "zoneMinute", 0);
    long minutes =
        60L * part(parts, "hour", 0)
            + part(parts, "minute", 0)
            + ("-".equals(parts.group("sign")) ? zone : -zone);
    BigDecimal origin =
        new BigDecimal(Objects.requireNonNullElse(parts.group("second"), "0"))
            .add(BigDecimal.valueOf(day.getAsLong() * DAY + 60 * minutes));
    return seconds(parts.group("unit"), calendar).map(unit -> new CfTime(calendar, unit, origin));
  }

  private static int part(Matcher parts, String name, int absent) {
    String digits = parts.group(name);
    return digits == null ? absent : Integer.parseInt(digits);
  }

  /** A month or a year is a unit only in a calendar where all are equally long. */
  private static Optional<BigDecimal> seconds(String unit, CfCalendar calendar) {
    double seconds =
        switch (unit) {
          case "nanoseconds", "nanosecond", "ns" -> 1e-9;
          case "microseconds", "microsecond", "us" -> 1e-6;
          case "milliseconds", "millisecond", "msecs", "msec", "ms" -> 1e-3;
          case "seconds", "second", "secs", "sec", "s" -> 1;
          case "minutes", "minute", "mins", "min" -> 60;
          case "hours", "hour", "hrs", "hr", "h" -> 3600;
          case "days", "day", "d" -> DAY;
          case "weeks", "week" -> 7 * DAY;
          case "months", "month" -> calendar == CfCalendar.DAYS_360 ? 30 * DAY : 0;
          case "common_years", "common_year" -> calendar == CfCalendar.NO_LEAP ? 365 * DAY : 0;
          default -> 0;
        };
    return seconds == 0 ? Optional.empty() : Optional.of(BigDecimal.valueOf(seconds));
  }

  /**
   * Returns the times of some numbers, as dates alone if all are at midnight; or nothing, if one is
   * too remote.
   *
   * @param precision the relative precision of the numbers. Each becomes the roundest time that it
   *     could stand for, so that 1/24 of a day in single precision is one o'clock.
   */
  Optional<List<String>> labels(List<BigDecimal> numbers, double precision) {
    List<BigDecimal> times = new ArrayList<>();
    for (BigDecimal number : numbers) {
      BigDecimal elapsed = number.multiply(unit);
      double size = Math.abs(elapsed.doubleValue());
      if (size > LONGEST_SECONDS) {
        return Optional.empty();
      }
      times.add(roundest(origin.add(elapsed), precision * size));
    }
    boolean datesAlone =
        times.stream().allMatch(time -> time.remainder(BigDecimal.valueOf(DAY)).signum() == 0);
    int decimals = times.stream().mapToInt(t -> t.stripTrailingZeros().scale()).max().orElse(0);
    return Optional.of(times.stream().map(time -> label(time, datesAlone, decimals)).toList());
  }

  private static BigDecimal roundest(BigDecimal time, double tolerance) {
    BigDecimal rounded = time;
    for (BigDecimal step : STEPS) {
      rounded = time.divide(step, 0, RoundingMode.HALF_EVEN).multiply(step);
      if (Math.abs(rounded.subtract(time).doubleValue()) <= tolerance) {
        break;
      }
    }
    return rounded;
  }

  private String label(BigDecimal time, boolean dateAlone, int decimals) {
    BigDecimal whole = time.setScale(0, RoundingMode.FLOOR);
    CfCalendar.Day day = calendar.day(Math.floorDiv(whole.longValue(), DAY));
    String date = Text.format("%04d-%02d-%02d", day.year(), day.month(), day.day());
    if (dateAlone) {
      return date;
    }
    int second = Math.floorMod(whole.longValue(), DAY);
    String fraction =
        decimals > 0
            ? time.subtract(whole)
                .setScale(decimals, RoundingMode.UNNECESSARY)
                .toPlainString()
                .substring(1)
            : "";
    return Text.format(
        "%sT%02d:%02d:%02d%s", date, second / 3600, second / 60 % 60, second % 60, fraction);
  }
}
