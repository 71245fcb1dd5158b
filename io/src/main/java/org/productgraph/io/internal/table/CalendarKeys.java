package org.productgraph.io.internal.table;

import java.time.Month;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.productgraph.io.internal.Labels;

/** Keys that are the month, the day and perhaps the year, of which not every mix is a date. */
final class CalendarKeys {
  private static final Pattern YEAR =
      Pattern.compile("year|yr|yyyy|jahr|ann[e\u00e9]e|a[n\u00f1]o|anno");
  private static final Pattern MONTH = Pattern.compile("month|mon|mo|mm|monat|mois|mes|mese");
  private static final Pattern DAY =
      Pattern.compile("day|dayofmonth|dy|dd|tag|jour|d[i\u00ed]a|giorno");

  /** Where the year is not known, 29 February may exist. */
  private static final int LEAP_YEAR = 2000;

  private final Grid grid;
  private final int year;
  private final int month;
  private final int day;
  private final boolean applies;

  /**
   * A table that has an impossible date itself, as with months of 30 days, has its own calendar.
   */
  CalendarKeys(TableColumns table, Grid grid) {
    this.grid = grid;
    year = find(YEAR, 9999, 0);
    month = find(MONTH, 12, 12);
    day = find(DAY, 31, 31);
    applies = month >= 0 && day >= 0 && !hasImpossibleReading(table);
  }

  /**
   * Returns the key with such a name and labels, or else one with all of the {@code full} labels.
   */
  private int find(Pattern name, int most, int full) {
    int[] fitting =
        IntStream.range(0, grid.dimensions.size())
            .filter(
                d ->
                    IntStream.range(0, size(d))
                        .map(node -> number(d, node))
                        .allMatch(n -> n >= 1 && n <= most))
            .toArray();
    return IntStream.concat(
            Arrays.stream(fitting)
                .filter(
                    d -> name.matcher(Labels.loose(grid.dimensions.get(d).key().name())).matches()),
            Arrays.stream(fitting).filter(d -> size(d) == full))
        .findFirst()
        .orElse(-1);
  }

  private int size(int dimension) {
    return grid.dimensions.get(dimension).size();
  }

  /** Returns a label's number or that of the month it names, and otherwise 0. */
  private int number(int dimension, int node) {
    String label = grid.dimensions.get(dimension).nodes().labels().get(node);
    boolean digits = label.length() <= 4 && label.chars().allMatch(c -> c >= '0' && c <= '9');
    return digits ? Integer.parseInt(label) : 1 + DateText.indexOfName(label, Month.values());
  }

  private boolean hasImpossibleReading(TableColumns table) {
    for (int row = 0; row < table.rows(); row++) {
      for (int k = 0; k < table.valuePositions().length; k++) {
        if (!Double.isNaN(table.value(row, k))
            && !isDate(grid.nodes(grid.sample(row, k), grid.cell(row, k)))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns whether the nodes of all keys stand for no day at all, such as 31 June. */
  boolean rulesOut(int[] nodes) {
    return applies && !isDate(nodes);
  }

  private boolean isDate(int[] nodes) {
    return YearMonth.of(
            year < 0 ? LEAP_YEAR : number(year, nodes[year]), number(month, nodes[month]))
        .isValidDay(number(day, nodes[day]));
  }
}
