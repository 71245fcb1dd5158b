package org.productgraph.io.internal.formats.cf;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;

/** The calendars of the CF conventions. Each numbers its days from an origin of its own. */
enum CfCalendar {
  /** Julian up to 4 October 1582, and Gregorian from the next day, which is 15 October. */
  STANDARD,
  PROLEPTIC_GREGORIAN,
  JULIAN,
  NO_LEAP,
  ALL_LEAP,
  DAYS_360;

  /** A date, which need not exist in the Gregorian calendar. */
  record Day(int year, int month, int day) {}

  private static final int[] MONTH_LENGTHS = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};

  /** 15 October 1582, in days from 1970. */
  private static final long REFORM = -141_427;

  /** The Julian 1 January of the year 0, in days from 1970: two days before the Gregorian one. */
  private static final long JULIAN_ORIGIN = -719_530;

  static Optional<CfCalendar> named(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "", "standard", "gregorian" -> Optional.of(STANDARD);
      case "proleptic_gregorian" -> Optional.of(PROLEPTIC_GREGORIAN);
      case "julian" -> Optional.of(JULIAN);
      case "noleap", "365_day" -> Optional.of(NO_LEAP);
      case "all_leap", "366_day" -> Optional.of(ALL_LEAP);
      case "360_day" -> Optional.of(DAYS_360);
      default -> Optional.empty();
    };
  }

  /** Returns the number of a day, if this calendar has it. */
  OptionalLong number(Day date) {
    if (date.month() < 1 || date.month() > 12) {
      return OptionalLong.empty();
    }
    long number = count(date);
    return day(number).equals(date) ? OptionalLong.of(number) : OptionalLong.empty();
  }

  private long count(Day date) {
    if (this == STANDARD || this == PROLEPTIC_GREGORIAN) {
      long gregorian = LocalDate.of(date.year(), date.month(), 1).toEpochDay() + date.day() - 1;
      return this == STANDARD && gregorian < REFORM ? JULIAN.count(date) : gregorian;
    }
    long number = newYear(date.year()) + date.day() - 1;
    for (int month = 1; month < date.month(); month++) {
      number += monthLength(date.year(), month);
    }
    return number;
  }

  Day day(long number) {
    if (this == STANDARD && number < REFORM) {
      return JULIAN.day(number);
    }
    if (this == STANDARD || this == PROLEPTIC_GREGORIAN) {
      LocalDate date = LocalDate.ofEpochDay(number);
      return new Day(date.getYear(), date.getMonthValue(), date.getDayOfMonth());
    }
    // Any four years have the same length, so this is the year or one of the three before it.
    int year = 4 * (int) Math.floorDiv(number - newYear(0), newYear(4) - newYear(0));
    while (newYear(year + 1) <= number) {
      year++;
    }
    int rest = (int) (number - newYear(year));
    int month = 1;
    while (rest >= monthLength(year, month)) {
      rest -= monthLength(year, month);
      month++;
    }
    return new Day(year, month, rest + 1);
  }

  private long newYear(int year) {
    return switch (this) {
      case DAYS_360 -> 360L * year;
      case NO_LEAP -> 365L * year;
      case ALL_LEAP -> 366L * year;
      default -> JULIAN_ORIGIN + 365L * year + Math.floorDiv(year + 3, 4);
    };
  }

  private int monthLength(int year, int month) {
    if (this == DAYS_360) {
      return 30;
    }
    boolean leap = this == ALL_LEAP || (this == JULIAN && year % 4 == 0);
    return month == 2 && leap ? 29 : MONTH_LENGTHS[month - 1];
  }
}
