package org.productgraph.io.internal.table;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;

/** How far the row that was taken for the header looks like the readings below it. */
public enum HeaderDoubt {
  NONE,
  /** Its numbers could be readings, but also ids. */
  SOME,
  /**
   * Most of its numbers have two decimals or more and they are in no order, which names hardly ever
   * do.
   */
  STRONG;

  /** Up to this many readings are in order by chance once in twelve, or more often. */
  private static final int FEW = 4;

  private static final int EARLIEST_YEAR = 1700;

  static HeaderDoubt of(FirstRows first, int position) {
    Row row = first.rows.get(position);
    List<Row> below = first.below(position);
    if (below.isEmpty() || !isMostlyNumbers(first, row)) {
      return NONE;
    }
    int[] columns =
        first.numericColumns().filter(k -> !Double.isNaN(first.number(row, k))).toArray();
    double[] numbers = Arrays.stream(columns).mapToDouble(k -> first.number(row, k)).toArray();
    // A format that has types shows which row is not like the others.
    if (Arrays.stream(columns).allMatch(k -> Double.isNaN(row.storedNumber(k)))
        && below.stream().anyMatch(other -> !Double.isNaN(other.storedNumber(columns[0])))) {
      return NONE;
    }
    boolean ordered = isOrdered(numbers);
    if (ordered && (numbers.length > FEW || isCounting(numbers))) {
      return NONE;
    }
    long near = Arrays.stream(columns).filter(k -> isNear(first, row, k, below)).count();
    boolean labelsFit =
        IntStream.range(0, Arrays.stream(columns).max().orElse(0))
            .filter(k -> first.isText(below.get(0), k))
            .allMatch(k -> first.recurs(position, k));
    if (3 * near < 2L * columns.length || !labelsFit) {
      return NONE;
    }
    long precise =
        Arrays.stream(numbers).filter(x -> Math.abs(10 * x - Math.rint(10 * x)) > 1e-9).count();
    return !ordered && numbers.length > 2 && 2 * precise > numbers.length ? STRONG : SOME;
  }

  /** One odd cell does not make a row of readings a header. */
  private static boolean isMostlyNumbers(FirstRows first, Row row) {
    long words = first.numericColumns().filter(k -> first.isText(row, k)).count();
    return first.hasNumbers(row)
        && (words == 0
            || (words == 1 && !first.isText(row, 0) && first.numericColumns().count() > 2));
  }

  /** Returns whether a row's numbers are consecutive years, beyond its first cell. */
  static boolean isYears(FirstRows first, Row row) {
    double[] numbers =
        first.numericColumns().filter(k -> k > 0).mapToDouble(k -> first.number(row, k)).toArray();
    return isCounting(numbers) && numbers[0] > EARLIEST_YEAR;
  }

  private static boolean isOrdered(double[] numbers) {
    return IntStream.range(1, numbers.length).allMatch(k -> numbers[k] > numbers[k - 1])
        || IntStream.range(1, numbers.length).allMatch(k -> numbers[k] < numbers[k - 1]);
  }

  private static boolean isCounting(double[] numbers) {
    return numbers.length > 1
        && IntStream.range(1, numbers.length).allMatch(k -> numbers[k] == numbers[k - 1] + 1);
  }

  /** Returns whether a number lies within the range of those below it, widened by that range. */
  private static boolean isNear(FirstRows first, Row row, int column, List<Row> below) {
    DoubleSummaryStatistics seen =
        below.stream()
            .mapToDouble(other -> first.number(other, column))
            .filter(Double::isFinite)
            .summaryStatistics();
    double range = seen.getMax() - seen.getMin();
    double number = first.number(row, column);
    return number >= seen.getMin() - range && number <= seen.getMax() + range;
  }

  /** Refuses the header, or passes on a warning about it. */
  void raise(Header header, Consumer<String> notes) {
    if (this == NONE) {
      return;
    }
    String sentence =
        Text.format(
            "Line %d was taken for the header, but it looks like readings: %s. If the table has no"
                + " header, add `withNoHeader`.",
            header.line(), Text.quoted(header.names(), 3));
    Require.that(
        this != STRONG, "%s If these are names, put a letter before one of them.", sentence);
    notes.accept(sentence);
  }
}
