package org.productgraph.io.internal.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.productgraph.io.options.ReadOptions.DateOrder;

/**
 * A date as it was written, with any time of day. No locale or time zone of the machine is used.
 *
 * @param year the year
 * @param first the month, unless the order is {@code unsettled}; then the first of two numbers
 * @param second the day, or else the second of the two numbers
 * @param unsettled whether the text leaves open which number is the day
 * @param shortYear whether the year has two digits
 * @param time the time on the clock, if one was written
 * @param offsetSeconds the written offset from UTC, or 0
 */
record DateText(
    int year,
    int first,
    int second,
    boolean unsettled,
    boolean shortYear,
    Optional<LocalTime> time,
    int offsetSeconds) {
  private static final String TIME =
      "(?:(?:T|,?\\h+)(?<hour>\\d{1,2})(?::(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?<fraction>[.,]\\d{1,9})?)?)?\\h*(?<half>[ap]m)?"
          + "\\h*(?:z|utc|gmt)?(?<offset>[-+]\\d\\d(?::?\\d\\d)?)?)?";
  private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,?\\h+)?";
  private static final Pattern UNSETTLED =
      pattern("(?<m>\\d{1,2})(?<s>[-/.])\\h?(?<d>\\d{1,2})\\k<s>\\h?(?<y>\\d{4}|\\d\\d)");
  private static final List<Pattern> PATTERNS =
      List.of(
          pattern("(?<y>\\d{4})(?<s>[-/.])(?<m>\\d{1,2})\\k<s>(?<d>\\d{1,2})"),
          pattern("(?<y>(?:19|20)\\d\\d)(?<m>\\d\\d)(?<d>\\d\\d)"),
          pattern("(?<y>\\d{4})[-/](?<m>\\d{1,2})(?<d>)"),
          pattern(
              WEEKDAY
                  + "(?<m>[a-z]{3,9})\\.?(?:\\h+|-)(?<d>\\d{1,2})(?:st|nd|rd|th)?,?(?:\\h+|-)(?<y>\\d{4})"),
          pattern(
              WEEKDAY
                  + "(?<d>\\d{1,2})(?:st|nd|rd|th|\\.)?[-\\h](?<m>[a-z]{3,9})[.,]?[-\\h](?<y>\\d{4}|\\d\\d)"),
          pattern("(?<m>[a-z]{3,9})\\.?[-\\h](?<y>\\d{4})(?<d>)"),
          UNSETTLED);

  private static Pattern pattern(String date) {
    return Pattern.compile(date + TIME, Pattern.CASE_INSENSITIVE);
  }

  static Optional<DateText> parse(String text) {
    for (Pattern pattern : PATTERNS) {
      Matcher parts = pattern.matcher(text);
      if (parts.matches()) {
        try {
          return Optional.of(of(parts, pattern.equals(UNSETTLED)));
        } catch (DateTimeException e) {
          return Optional.empty();
        }
      }
    }
    return Optional.empty();
  }

  private static DateText of(Matcher parts, boolean unsettled) {
    boolean shortYear = parts.group("y").length() == 2;
    int year = shortYear ? fullYear(number(parts, "y", 0)) : number(parts, "y", 0);
    String month = parts.group("m");
    int first =
        Character.isDigit(month.charAt(0))
            ? Integer.parseInt(month)
            : 1 + indexOfName(month, Month.values());
    int offset =
        parts.group("offset") == null ? 0 : ZoneOffset.of(parts.group("offset")).getTotalSeconds();
    return new DateText(
        year, first, number(parts, "d", 1), unsettled, shortYear, time(parts), offset);
  }

  /** Reads a year of two digits as POSIX does. */
  private static int fullYear(int digits) {
    return digits + (digits < 69 ? 2000 : 1900);
  }

  /** Returns three short numbers read as year, month and day, and any other date as it is. */
  DateText yearFirst() {
    return unsettled && shortYear
        ? new DateText(fullYear(first), second, year % 100, false, true, time, offsetSeconds)
        : this;
  }

  private static Optional<LocalTime> time(Matcher parts) {
    if (parts.group("hour") == null) {
      return Optional.empty();
    }
    int hour = number(parts, "hour", 0);
    String half = parts.group("half");
    if (half != null && hour <= 12) {
      hour = hour % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0);
    }
    String fraction = parts.group("fraction");
    int nanos = fraction == null ? 0 : Integer.parseInt((fraction + "00000000").substring(1, 10));
    return Optional.of(
        LocalTime.of(hour, number(parts, "minute", 0), number(parts, "second", 0), nanos));
  }

  private static int number(Matcher parts, String group, int otherwise) {
    String digits = parts.group(group);
    return digits == null || digits.isEmpty() ? otherwise : Integer.parseInt(digits);
  }

  /** Returns which English name of a month or weekday begins with three or more letters, or -1. */
  static int indexOfName(String text, Enum<?>[] names) {
    String upper = text.toUpperCase(Locale.ROOT);
    return IntStream.range(0, names.length)
        .filter(k -> upper.length() >= 3 && names[k].name().startsWith(upper))
        .findFirst()
        .orElse(-1);
  }

  /** Returns the time in any of the three orders. A long year at the end rules out YMD. */
  Optional<LocalDateTime> inOrder(DateOrder order) {
    if (order != DateOrder.YMD) {
      return resolve(order == DateOrder.DMY);
    }
    return unsettled && !shortYear ? Optional.empty() : yearFirst().resolve(false);
  }

  /** Returns the time on the writer's clock, if the numbers make a real date in this order. */
  Optional<LocalDateTime> resolve(boolean dayFirst) {
    boolean swap = unsettled && dayFirst;
    int month = swap ? second : first;
    int day = swap ? first : second;
    boolean real =
        month >= 1
            && month <= 12
            && day >= 1
            && day <= LocalDate.of(year, month, 1).lengthOfMonth();
    return real
        ? Optional.of(LocalDate.of(year, month, day).atTime(time.orElse(LocalTime.MIDNIGHT)))
        : Optional.empty();
  }
}
