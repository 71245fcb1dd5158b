package org.productgraph.app.console;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.productgraph.internal.Text;

/** Rows of text, printed in aligned columns or stored as CSV. */
public final class Table {
  private final List<List<String>> rows = new ArrayList<>();
  private final Set<Integer> left = new HashSet<>(Set.of(0));

  public Table(String... header) {
    rows.add(List.of(header));
  }

  /** Sets further columns flush left, as suits text. */
  public Table flushLeft(Integer... columns) {
    left.addAll(List.of(columns));
    return this;
  }

  public void add(Object... cells) {
    rows.add(Arrays.stream(cells).map(Object::toString).toList());
  }

  /** Returns a score to three decimals, or nothing for NaN. */
  public static String score(double value) {
    return Double.isNaN(value) ? "" : Text.format("%.3f", value);
  }

  /** Returns a number to four significant digits, or nothing for NaN. */
  public static String number(double value) {
    return Double.isNaN(value) ? "" : Text.number(value);
  }

  /** Returns the header and the rows. */
  public List<List<String>> rows() {
    return List.copyOf(rows);
  }

  /**
   * Returns the first column flush left, others flush right unless set otherwise, and "-" in empty
   * cells.
   */
  @Override
  public String toString() {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, k -> Math.max(widths[k], Math.max(1, row.get(k).length())));
    }
    StringJoiner text = new StringJoiner("\n");
    for (List<String> row : rows) {
      text.add(
          IntStream.range(0, widths.length)
              .mapToObj(
                  k ->
                      Text.format(
                          left.contains(k) ? "%-" + widths[k] + "s" : "%" + widths[k] + "s",
                          row.get(k).isEmpty() ? "-" : row.get(k)))
              .collect(Collectors.joining("  "))
              .stripTrailing());
    }
    return text.toString();
  }
}
