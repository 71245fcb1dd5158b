package org.productgraph.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.run.InvalidInputException;

/**
 * A header of several rows, each with the labels of one axis. A label may be written once over the
 * columns that share it, and pandas adds a row with the names of the first columns alone.
 */
final class StackedHeader {
  private final FirstRows first;
  private final TableRequest request;
  private final List<Row> stack;
  private final int end;
  private final int width;

  StackedHeader(FirstRows first, TableRequest request) {
    this.first = first;
    this.request = request;
    int depth = request.across().size();
    int start =
        IntStream.range(0, first.rows.size() - depth)
            .filter(row -> isTop(row, depth))
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        Text.format(
                            "`withAcross` gives %d names, but the table has no header of as many"
                                + " rows with data below it.",
                            depth)));
    end = start + depth;
    stack = first.rows.subList(start, end);
    width = stack.stream().mapToInt(Row::width).max().orElseThrow();
  }

  /** A title stands in the first cell alone, or spills into the next where it has a comma. */
  private boolean isTop(int row, int depth) {
    int full = first.width();
    Row top = first.rows.get(row);
    Row after = first.rows.get(row + depth);
    boolean spilt =
        top.width() < full
            && top.length(0) > 0
            && after.width() >= full
            && !first.hasNumbers(after)
            && first.hasTextForNumbers(after);
    return top.width() > 1
        && !spilt
        && first.rows.subList(row, row + depth).stream().anyMatch(level -> level.width() >= full);
  }

  /** The labels of the lowest row recur under each group, or else do not look like readings. */
  private boolean endsInReadings() {
    List<String> lowest = stack.get(stack.size() - 1).texts();
    HeaderDoubt doubt = HeaderDoubt.of(first, end - 1);
    return doubt != HeaderDoubt.NONE && 2 * Set.copyOf(lowest).size() > lowest.size() + 2;
  }

  TableTop top(Consumer<String> notes) {
    Require.that(
        !endsInReadings(),
        "`withAcross` gives %d names, but line %d looks like readings and not like a row of the"
            + " header.",
        stack.size(),
        stack.get(stack.size() - 1).line());
    Optional<Row> nameRow = Optional.of(first.rows.get(end)).filter(this::namesFirstColumns);
    nameRow
        .filter(this::mayBeData)
        .ifPresent(
            row ->
                notes.accept(
                    Text.format(
                        "Line %d was taken for the names of the first columns, and not for a row of"
                            + " gaps: %s.",
                        row.line(), Text.quoted(row.texts()))));
    List<List<String>> levels =
        Stream.<List<String>>generate(ArrayList::new).limit(stack.size()).toList();
    List<String> names = new ArrayList<>();
    boolean follows = false;
    for (int k = 0; k < width; k++) {
      int column = k;
      Optional<String> own =
          nameRow
              .map(row -> row.text(column))
              .filter(name -> !name.isEmpty())
              .or(() -> askedName(column));
      List<String> labels = labels(column, follows && own.isEmpty(), levels);
      for (int level = 0; level < levels.size(); level++) {
        levels.get(level).add(labels.get(level));
      }
      names.add(
          own.orElse(
              String.join(
                  " ", labels.stream().filter(label -> !label.isEmpty()).distinct().toList())));
      follows =
          own.isEmpty() && !labels.contains("") && !request.setsAside(Header.byPosition(column));
    }
    long line = stack.get(0).line();
    return new TableTop(
        new Header(Header.of(names, line).names(), line, levels, width, true),
        end - stack.size(),
        end + (nameRow.isPresent() ? 1 : 0),
        HeaderDoubt.NONE);
  }

  /** A row of data that is all gaps has a label like those below it, or its key is named above. */
  private boolean namesFirstColumns(Row row) {
    return row.width() < width
        && IntStream.range(0, row.width()).allMatch(k -> row.length(k) == 0 || first.isText(row, k))
        && DateText.parse(row.text(0)).isEmpty()
        && !first.recurs(end, 0)
        && (askedName(0).isEmpty() || request.setsAside(row.text(0)));
  }

  private boolean mayBeData(Row nameRow) {
    return !request.setsAside(nameRow.text(0))
        && first.below(end).stream()
            .limit(1)
            .anyMatch(row -> first.isText(row, 0) && DateText.parse(row.text(0)).isEmpty());
  }

  private Optional<String> askedName(int column) {
    return stack.stream().map(row -> row.text(column)).filter(request::setsAside).findFirst();
  }

  /** Returns a column's labels. An empty cell continues the group to its left, if there is one. */
  private List<String> labels(int column, boolean follows, List<List<String>> levels) {
    List<String> labels = new ArrayList<>();
    boolean sameGroup = follows && stack.get(stack.size() - 1).length(column) > 0;
    for (int level = 0; level < stack.size(); level++) {
      stack.get(level).requireKnown(column);
      String cell = stack.get(level).text(column);
      String left = column == 0 ? "" : levels.get(level).get(column - 1);
      labels.add(cell.isEmpty() && sameGroup ? left : cell);
      sameGroup &= labels.get(level).equals(left);
    }
    return labels;
  }
}
