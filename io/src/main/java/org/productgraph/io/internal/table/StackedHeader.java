package org.productgraph.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.Labels;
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
    int widthOfData = first.width();
    int widthOfTop = first.rows.get(row).width();
    boolean spilt =
        widthOfTop < widthOfData
            && first.rows.get(row).length(0) > 0
            && widthOfTop == 2
            && row + depth < first.rows.size()
            && first.rows.get(row + depth).width() >= widthOfData
            && !first.isData(row + depth);
    return widthOfTop > 1 && !spilt && first.rows.get(row + depth - 1).width() >= widthOfData;
  }

  TableTop top() {
    Optional<Row> nameRow = Optional.of(first.rows.get(end)).filter(this::namesFirstColumns);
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
        new Header(Header.of(names, line).names(), line, levels, width),
        end + (nameRow.isPresent() ? 1 : 0),
        HeaderDoubt.NONE);
  }

  /** A row of data that is all gaps has a number or a date in front, as a rule. */
  private boolean namesFirstColumns(Row row) {
    return row.width() < width
        && !first.hasNumbers(row)
        && row.texts().stream()
            .noneMatch(cell -> Labels.isNumber(cell) || DateText.parse(cell).isPresent());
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
