package org.productgraph.io.internal.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.Labels;

/**
 * What names the columns. Names match whatever their letter case and spaces, and any column can
 * also be called by its position, as in "column1".
 *
 * @param names one for each column
 * @param line where the header starts
 * @param levels for a stacked header, each of its rows with a label for every column; else empty
 * @param own how many columns the file has; partitions, {@link #ROW} and {@link #FILE} may follow
 *     them
 * @param hasNames whether any column has a name other than that of its position
 */
public record Header(
    List<String> names, long line, List<List<String>> levels, int own, boolean hasNames) {
  /** The column of row numbers that any table has. */
  public static final String ROW = "row";

  /** The column of file names that any table has. */
  public static final String FILE = "file";

  private static final Pattern POSITION = Pattern.compile("column([1-9]\\d{0,8})");

  /** Makes a header of one row. */
  public Header(List<String> names, long line) {
    this(
        names,
        line,
        List.of(),
        names.size(),
        IntStream.range(0, names.size()).anyMatch(k -> !names.get(k).equals(byPosition(k))));
  }

  /** Names the columns of a row; one without a name is called by its position. */
  public static Header of(Row row) {
    return of(row.texts(), row.line());
  }

  static Header of(List<String> cells, long line) {
    return new Header(
        IntStream.range(0, cells.size())
            .mapToObj(k -> cells.get(k).isEmpty() ? byPosition(k) : cells.get(k))
            .toList(),
        line);
  }

  /** Returns the name that a column has by its position. */
  public static String byPosition(int column) {
    return "column" + (column + 1);
  }

  /** Returns the position that a name such as "column3" gives, or -1. */
  static int position(String name) {
    Matcher matcher = POSITION.matcher(Labels.loose(name));
    return matcher.matches() ? Integer.parseInt(matcher.group(1)) - 1 : -1;
  }

  /** Returns whether a name means a column even if no header has it. */
  static boolean isImplied(String name) {
    return position(name) >= 0 || List.of(ROW, FILE).contains(Labels.loose(name));
  }

  /** Returns this header with one more column, which the file does not have. */
  Header plus(String name) {
    return new Header(
        Stream.concat(names.stream(), Stream.of(name)).toList(), line, levels, own, hasNames);
  }

  /** Returns whether a column lacks a name that others have. */
  public boolean isUnnamed(int column) {
    return hasNames && names.get(column).equals(byPosition(column));
  }

  /** Returns the labels of all columns in one row of the header. */
  public List<String> level(int level) {
    return levels.isEmpty() ? names : levels.get(level);
  }

  private List<Integer> matches(String name) {
    List<Integer> exact =
        IntStream.range(0, names.size()).filter(k -> names.get(k).equals(name)).boxed().toList();
    String loose = Labels.loose(name);
    return exact.isEmpty()
        ? IntStream.range(0, names.size())
            .filter(k -> Labels.loose(names.get(k)).equals(loose))
            .boxed()
            .toList()
        : exact;
  }

  /** Returns whether a name is that of a column, or of its position. */
  boolean calls(int column, String name) {
    return position(name) == column || Labels.loose(name).equals(Labels.loose(names.get(column)));
  }

  public boolean has(String name) {
    return !matches(name).isEmpty();
  }

  /** Returns the columns of a name, of which there must be one at least. */
  List<Integer> indicesOf(String name) {
    List<Integer> matches = matches(name);
    if (matches.isEmpty() && position(name) >= 0 && position(name) < own) {
      return List.of(position(name));
    }
    Require.that(
        !matches.isEmpty(),
        "There is no column '%s'. The columns, on line %d, are %s.%s",
        name,
        line,
        Text.quoted(names, 20),
        hint(name));
    return matches;
  }

  public int indexOf(String name) {
    List<Integer> matches = indicesOf(name);
    Require.that(
        matches.size() == 1,
        "Line %d names more than one column '%s'. Rename all but one, or call one by its position,"
            + " as in %s.",
        line,
        name,
        byPosition(matches.get(0)));
    return matches.get(0);
  }

  /** Returns a name that picks a column out even in a list with commas. */
  public String nameToType(int column) {
    String name = names.get(column);
    boolean plain =
        name.chars().noneMatch(c -> c == ',' || c == '"' || c == '`' || c < ' ')
            && !name.startsWith("-")
            && Key.parse(name).part().isEmpty()
            && names.indexOf(name) == names.lastIndexOf(name);
    return plain ? name : byPosition(column);
  }

  private String hint(String name) {
    if (name.contains(":")) {
      return " The parts of a date are year, month, day, weekday, hour and date, and a step is"
          + " written as 30s, 10min or 1h.";
    }
    if (names.size() == 1) {
      return " If that is several columns, give `withReaderArgument(\"delimiter\", ...)`.";
    }
    return IntStream.range(0, own)
        .filter(k -> names.get(k).contains(",") && names.get(k).contains(name))
        .mapToObj(k -> " A name with a comma is called by its position: " + byPosition(k) + ".")
        .findFirst()
        .orElse("");
  }
}
