package org.productgraph.io.internal.table;

import java.util.List;
import java.util.stream.IntStream;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.Labels;

/** The row that names the columns. Names match whatever their letter case and spaces. */
public record Header(List<String> names, long line) {
  /** Names the columns of a row; one without a name is called by its position, as in "column1". */
  public static Header of(Row row) {
    List<String> texts = row.texts();
    return new Header(
        IntStream.range(0, texts.size())
            .mapToObj(k -> texts.get(k).isEmpty() ? unnamed(k) : texts.get(k))
            .toList(),
        row.line());
  }

  private static String unnamed(int column) {
    return "column" + (column + 1);
  }

  boolean isUnnamed(int column) {
    return names.get(column).equals(unnamed(column));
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

  public boolean has(String name) {
    return !matches(name).isEmpty();
  }

  public int indexOf(String name) {
    List<Integer> matches = matches(name);
    Require.that(
        !matches.isEmpty(),
        "There is no column '%s'. The columns, on line %d, are %s.%s",
        name,
        line,
        Text.quoted(names, 20),
        hint(name));
    Require.that(
        matches.size() == 1,
        "Line %d names more than one column '%s'. Rename all but one.",
        line,
        name);
    return matches.get(0);
  }

  private String hint(String name) {
    if (name.contains(":")) {
      return " The parts of a date are year, month, day, weekday, hour and date.";
    }
    return names.size() == 1
        ? " If that is several columns, give `withReaderArgument(\"delimiter\", ...)`."
        : "";
  }
}
