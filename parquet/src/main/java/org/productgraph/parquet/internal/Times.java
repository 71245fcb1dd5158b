package org.productgraph.parquet.internal;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** Writes stored dates and times as ISO 8601 text. The machine's time zone plays no part. */
final class Times {
  static final long SECONDS_PER_DAY = 86_400;
  private static final long JULIAN_DAY_OF_1970 = 2_440_588;

  private Times() {}

  static String date(int daysSince1970) {
    return LocalDate.ofEpochDay(daysSince1970).toString();
  }

  static String timeOfDay(long units, long perSecond) {
    long day = SECONDS_PER_DAY * perSecond;
    Damage.unless(units >= 0 && units <= day, "a time of day is out of range");
    return units == day
        ? "24:00"
        : LocalTime.ofNanoOfDay(units * (Annotation.NANOS / perSecond)).toString();
  }

  /** Writes midnight as the date alone, since pandas keeps its dates as such times. */
  static String clockTime(long units, long perSecond) {
    LocalDateTime time = LocalDateTime.ofInstant(since1970(units, perSecond), ZoneOffset.UTC);
    return time.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? time.toLocalDate().toString()
        : time.toString();
  }

  static String instant(long units, long perSecond, ZoneId zone) {
    return inZone(since1970(units, perSecond), zone);
  }

  /** Reads the type INT96: the nanoseconds of the day in eight bytes, and the day in four. */
  static String ofJulianDay(byte[] stored, ZoneId zone) {
    Bytes bytes = new Bytes(stored);
    long nanos = bytes.littleEndian(8);
    long days = (int) bytes.littleEndian(4) - JULIAN_DAY_OF_1970;
    return inZone(Instant.ofEpochSecond(days * SECONDS_PER_DAY, nanos), zone);
  }

  private static Instant since1970(long units, long perSecond) {
    return Instant.ofEpochSecond(
        units / perSecond, units % perSecond * (Annotation.NANOS / perSecond));
  }

  private static String inZone(Instant instant, ZoneId zone) {
    return instant.atZone(zone).toOffsetDateTime().toString();
  }
}
