package org.productgraph.io.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Labels that differ in their numbers alone, such as "week 10", "Q1 1990" or "2010-W05". */
final class NumberedLabels {
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final Pattern YEAR = Pattern.compile("[12]\\d{3}");

  private NumberedLabels() {}

  /**
   * Returns whether all labels begin with a year and have their digits in the same places, as ISO
   * dates do. A million of those then need no parsing.
   */
  static boolean sortAsText(List<String> labels) {
    String first = labels.get(0);
    return YEAR.matcher(first).lookingAt() && labels.stream().allMatch(label -> fits(label, first));
  }

  private static boolean fits(String label, String model) {
    boolean fits = label.length() == model.length();
    for (int k = 0; fits && k < model.length(); k++) {
      fits =
          label.charAt(k) == model.charAt(k)
              || (Character.isDigit(label.charAt(k)) && Character.isDigit(model.charAt(k)));
    }
    return fits;
  }

  /**
   * Returns texts that sort as the labels' numbers do, from left to right but with a year first;
   * none if the labels differ in more than their numbers.
   */
  static Optional<List<String>> sortKeys(List<String> labels) {
    if (labels.stream().map(label -> NUMBER.matcher(label).replaceAll("0")).distinct().count()
        > 1) {
      return Optional.empty();
    }
    List<List<String>> numbers =
        labels.stream()
            .map(label -> NUMBER.matcher(label).results().map(MatchResult::group).toList())
            .toList();
    int year =
        IntStream.range(0, numbers.get(0).size())
            .filter(k -> numbers.stream().allMatch(own -> YEAR.matcher(own.get(k)).matches()))
            .findFirst()
            .orElse(-1);
    int width = numbers.stream().flatMap(List::stream).mapToInt(String::length).max().orElse(0);
    return Optional.of(
        numbers.stream()
            .map(
                own ->
                    (year < 0 ? "" : own.get(year))
                        + own.stream()
                            .map(number -> "0".repeat(width - number.length()) + number)
                            .collect(Collectors.joining()))
            .toList());
  }
}
