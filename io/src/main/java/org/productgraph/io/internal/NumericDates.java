package org.productgraph.io.internal;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Times written as whole numbers: as their digits, or counted from 1970 in UTC. */
public final class NumericDates {
  private static final Pattern WHOLE = Pattern.compile("-?\\d{1,19}");
  private static final Pattern DIGITS_OF_A_TIME =
      Pattern.compile(
          "((?:19|20)\\d\\d)(0[1-9]|1[0-2])([0-3]\\d)([01]\\d|2[0-3])([0-5]\\d)?([0-5]\\d)?");

  /**
   * The unit is the coarsest in which the latest time lies before 2286, at 1e10 seconds. Numbers
   * that stay below 1e8, which is 1973 in seconds, are no times.
   */
  private static final double FEWEST_SECONDS = 1e8;

  private static final double MOST_SECONDS = 1e10;
  private static final long NANOS = 1_000_000_000;

  private NumericDates() {}

  /** Returns some labels as ISO dates, with their times unless all are midnight. */
  public static Optional<List<String>> toIso(List<String> labels) {
    if (labels.stream().allMatch(DIGITS_OF_A_TIME.asMatchPredicate())) {
      return Optional.of(labels.stream().map(NumericDates::spelt).toList());
    }
    if (!labels.stream()
        .allMatch(
            label ->
                WHOLE.matcher(label).matches() && Math.abs(Double.parseDouble(label)) < 9e18)) {
      return Optional.empty();
    }
    long[] counts = labels.stream().mapToLong(Long::parseLong).toArray();
    double largest = (double) Arrays.stream(counts).map(Math::abs).max().orElse(0);
    for (long perSecond = 1; perSecond <= NANOS; perSecond *= 1000) {
      if (largest >= FEWEST_SECONDS && largest < MOST_SECONDS * perSecond) {
        return Optional.of(since1970(counts, perSecond));
      }
    }
    return Optional.empty();
  }

  private static String spelt(String digits) {
    String full = digits + "0000";
    return full.replaceFirst("(....)(..)(..)(..)(..)(..).*", "$1-$2-$3T$4:$5:$6");
  }

  private static List<String> since1970(long[] counts, long perSecond) {
    List<LocalDateTime> times =
        Arrays.stream(counts)
            .mapToObj(
                count ->
                    LocalDateTime.ofEpochSecond(
                        Math.floorDiv(count, perSecond),
                        (int) (Math.floorMod(count, perSecond) * (NANOS / perSecond)),
                        ZoneOffset.UTC))
            .toList();
    boolean days = times.stream().allMatch(time -> time.toLocalTime().equals(LocalTime.MIDNIGHT));
    return times.stream()
        .map(time -> days ? time.toLocalDate().toString() : time.toString())
        .toList();
  }
}
