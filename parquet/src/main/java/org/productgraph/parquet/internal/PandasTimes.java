package org.productgraph.parquet.internal;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.productgraph.internal.Text;

/** Writes the counts that stand for durations and periods as pandas writes them in a CSV file. */
final class PandasTimes {
  private static final Pattern DURATION = Pattern.compile("timedelta64\\[(s|ms|us|ns)]");

  /** A multiple, as in 15min, does not change what is counted. The anchor ends a week or a year. */
  private static final Pattern PERIOD = Pattern.compile("period\\[\\d*(\\w+)(?:-([A-Z]{3}))?]");

  private static final Map<String, Long> PER_SECOND =
      Map.of("s", 1L, "ms", 1_000L, "us", 1_000_000L, "ns", Annotation.NANOS);

  private static final LocalDateTime EPOCH = LocalDate.EPOCH.atStartOfDay();

  private PandasTimes() {}

  /**
   * Returns how to write the counts of a type, if it is one of these.
   *
   * @param stored what Parquet says of the column. Its unit goes before that of a duration's name.
   */
  static Optional<LongFunction<String>> labels(String type, Annotation stored) {
    Matcher duration = DURATION.matcher(type);
    if (duration.matches()) {
      long perSecond =
          stored.kind() == Annotation.Kind.TIME
              ? stored.perSecond()
              : Objects.requireNonNull(PER_SECOND.get(duration.group(1)));
      return Optional.of(count -> duration(count, perSecond));
    }
    Matcher period = PERIOD.matcher(type);
    return period.matches()
        ? Optional.ofNullable(
            periods(period.group(1), Objects.requireNonNullElse(period.group(2), "SUN")))
        : Optional.empty();
  }

  /** The days are rounded down, so an hour ago is "-1 days +23:00:00". */
  private static String duration(long count, long perSecond) {
    long perDay = Times.SECONDS_PER_DAY * perSecond;
    Duration rest = Duration.ofNanos(Math.floorMod(count, perDay) * (Annotation.NANOS / perSecond));
    int nanos = rest.toNanosPart();
    String fraction = nanos == 0 ? "" : Text.format(".%09d", nanos).replaceFirst("000$", "");
    return Text.format(
        "%d days %s%02d:%02d:%02d%s",
        Math.floorDiv(count, perDay),
        count < 0 ? "+" : "",
        rest.toHours(),
        rest.toMinutesPart(),
        rest.toSecondsPart(),
        fraction);
  }

  /** Periods count from 1970. The second name of a frequency is that before pandas 2.2. */
  private static @Nullable LongFunction<String> periods(String frequency, String anchor) {
    return switch (frequency) {
      case "Y", "A" -> count -> Long.toString(1970 + count);
      case "Q" -> count -> (1970 + Math.floorDiv(count, 4)) + "Q" + (1 + Math.floorMod(count, 4));
      case "M" -> count -> YearMonth.from(EPOCH).plusMonths(count).toString();
      case "W" -> weeks(anchor);
      case "D" -> clock(ChronoUnit.DAYS, "");
      case "h", "H" -> clock(ChronoUnit.HOURS, " HH:mm");
      case "min", "T" -> clock(ChronoUnit.MINUTES, " HH:mm");
      case "s", "S" -> clock(ChronoUnit.SECONDS, " HH:mm:ss");
      case "ms", "L" -> clock(ChronoUnit.MILLIS, " HH:mm:ss.SSS");
      case "us", "U" -> clock(ChronoUnit.MICROS, " HH:mm:ss.SSSSSS");
      case "ns", "N" -> clock(ChronoUnit.NANOS, " HH:mm:ss.SSSSSSSSS");
      default -> null;
    };
  }

  /** Week 0 ends on the first such weekday from Sunday, 28 December 1969. */
  private static @Nullable LongFunction<String> weeks(String lastDay) {
    for (DayOfWeek day : DayOfWeek.values()) {
      if (day.name().startsWith(lastDay)) {
        LocalDate end = LocalDate.of(1969, 12, 28).plusDays(day.getValue() % 7);
        return count -> end.plusWeeks(count).minusDays(6) + "/" + end.plusWeeks(count);
      }
    }
    return null;
  }

  private static LongFunction<String> clock(ChronoUnit unit, String time) {
    DateTimeFormatter format = DateTimeFormatter.ofPattern("uuuu-MM-dd" + time, Locale.ROOT);
    return count -> EPOCH.plus(count, unit).format(format);
  }
}
