package org.productgraph.io.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.OpenQuestion;
import org.productgraph.run.InvalidInputException;

/** Finds the header among a table's first rows: by the names asked for, or else by its shape. */
final class HeaderSearch {
  private final FirstRows first;
  private final List<Row> rows;
  private final TableRequest request;
  private final int delimiter;
  private final Consumer<String> notes;

  HeaderSearch(FirstRows first, TableRequest request, int delimiter, Consumer<String> notes) {
    this.first = first;
    rows = first.rows;
    this.request = request;
    this.delimiter = delimiter;
    this.notes = notes;
  }

  TableTop find() {
    Require.that(!rows.isEmpty(), "The table has no rows.");
    if (!request.hasHeader()) {
      return withoutHeader();
    }
    if (request.across().size() > 1) {
      return TupleHeader.of(rows.get(0), request.across().size())
          .map(header -> new TableTop(header, 0, 1, HeaderDoubt.NONE))
          .orElseGet(() -> new StackedHeader(first, request).top(notes));
    }
    List<String> names = request.columns();
    int position = (names.isEmpty() ? byShape() : withNames(names)).orElseThrow(this::notFound);
    IntStream.range(0, rows.get(position).count()).forEach(rows.get(position)::requireKnown);
    List<String> cells = new ArrayList<>(rows.get(position).texts());
    if (isOneCellShort(position)) {
      acceptRowNames(position);
      cells.add(0, "");
    } else if (delimiter == ' ' && cells.get(0).equals("#") && cells.size() == first.width() + 1) {
      // NumPy writes its header as a comment.
      cells.remove(0);
    }
    Header header = Header.of(cells, rows.get(position).line());
    return new TableTop(
        header,
        position,
        position + 1 + new UnitRows(first, header, request).countFrom(position + 1, notes),
        names.isEmpty() ? HeaderDoubt.of(first, position) : HeaderDoubt.NONE);
  }

  private TableTop withoutHeader() {
    int full = first.width();
    int start =
        firstWhere(row -> first.isData(row) || (mayBeHeader(row) && rows.get(row).count() >= full))
            .orElseThrow(this::notFound);
    long line = rows.get(start).line();
    if (start > 0) {
      notes.accept(
          Text.format("The data starts on line %d. What stands above it was passed over.", line));
    }
    int width = first.below(start - 1).stream().mapToInt(Row::width).max().orElseThrow();
    return new TableTop(
        Header.of(Collections.nCopies(width, ""), line), start, start, HeaderDoubt.NONE);
  }

  private OptionalInt firstWhere(IntPredicate test) {
    return IntStream.range(0, rows.size()).filter(test).findFirst();
  }

  /**
   * A lone cell is a title, unless it names the one column beside an index, or the one column of a
   * table whose keys are the row's number or the file.
   */
  private boolean mayBeHeader(int position) {
    Row row = rows.get(position);
    if (IntStream.range(0, row.count()).filter(k -> row.length(k) > 0).limit(2).count() == 2) {
      return true;
    }
    boolean keyless = request.setsAside(Header.ROW) || request.setsAside(Header.FILE);
    return (row.width() == 2 || (row.width() == 1 && keyless))
        && row.width() == first.width()
        && first.isData(position + 1);
  }

  private OptionalInt withNames(List<String> names) {
    return firstWhere(
        row -> mayBeHeader(row) && names.stream().allMatch(Header.of(rows.get(row))::has));
  }

  /**
   * Returns the first row that is as wide as the data. A later one above the data goes before it if
   * it has the keys' names itself, or no name where they give a position.
   */
  private OptionalInt byShape() {
    int width = first.width();
    OptionalInt wide =
        firstWhere(
            row ->
                mayBeHeader(row) && (rows.get(row).width() >= width || headsRowNames(row, width)));
    if (wide.isEmpty()) {
      return firstWhere(this::mayBeHeader);
    }
    int found = wide.getAsInt();
    OptionalInt named =
        request.keyColumns().isEmpty() ? OptionalInt.empty() : withNames(request.keyColumns());
    if (named.orElse(-1) >= found
        && hasDistinctNames(rows.get(named.getAsInt()))
        && IntStream.range(found, named.getAsInt()).noneMatch(first::isData)) {
      return named;
    }
    return OptionalInt.of(nearby(found, width));
  }

  /**
   * Returns the row itself, or a neighbour that is the likelier header: names right above readings
   * that have a stray cell, or names as wide as the data below a wider line of notes.
   */
  private int nearby(int position, int width) {
    Row row = rows.get(position);
    if (position > 0 && first.isData(position) && !HeaderDoubt.isYears(first, row)) {
      Row above = rows.get(position - 1);
      boolean names =
          mayBeHeader(position - 1) && !first.hasNumbers(above) && above.width() >= width - 1;
      return names ? position - 1 : position;
    }
    boolean isNote =
        row.width() > width
            && row.count() > rows.get(rows.size() - 1).count()
            && position + 1 < rows.size()
            && rows.get(position + 1).width() == width
            && first.hasTextForNumbers(rows.get(position + 1))
            && !first.hasNumbers(rows.get(position + 1));
    return isNote ? position + 1 : position;
  }

  private static boolean hasDistinctNames(Row row) {
    List<String> names = Header.of(row).names();
    return Set.copyOf(names).size() == names.size();
  }

  /** A title is one cell short as well if a comma splits it, but no readings follow it. */
  private boolean headsRowNames(int row, int width) {
    return rows.get(row).width() == width - 1
        && row + 1 < rows.size()
        && first.hasNumbers(rows.get(row + 1))
        && !HeaderDoubt.isYears(first, rows.get(row + 1))
        && isOneCellShort(row);
  }

  /** R writes row names, all different, and leaves their cell out of the header. */
  private boolean isOneCellShort(int position) {
    int width = rows.get(position).width();
    List<Row> below =
        first.below(position).stream()
            .filter(row -> !row.repeats(rows.get(position), width - 1))
            .toList();
    int count = rows.get(position).count();
    return below.stream().anyMatch(row -> row.width() == width + 1)
        && below.stream().allMatch(row -> row.count() == count + 1 && row.width() <= width + 1)
        && below.stream().map(row -> row.text(0)).distinct().count() == below.size();
  }

  /** A decimal comma without quotes would also add one cell to each row. */
  private void acceptRowNames(int position) {
    if (request.setsAside(Header.byPosition(0))) {
      return;
    }
    int last = rows.get(position).width();
    String sentence =
        Text.format(
            "The header on line %d has one cell fewer than the rows", rows.get(position).line());
    boolean mayBeSplit =
        delimiter == ','
            && first.below(position).stream()
                .allMatch(
                    row -> (row.text(last - 1) + "," + row.text(last)).matches("-?\\d+,\\d+"));
    if (mayBeSplit) {
      throw new OpenQuestion(
          sentence
              + ". If the first column holds row names, call it column1 in `withAxes`, `withSample`"
              + " or `withIgnored`. If the numbers have decimal commas, they need quotes.",
          options -> options.withIgnored(Header.byPosition(0)));
    }
    notes.accept(sentence + ", so the first column was taken for row names. It is called column1.");
  }

  /** Blames the row with most of the names, and of those the likeliest header. */
  private InvalidInputException notFound() {
    Header likeliest = Header.of(rows.get(byShape().orElse(0)));
    for (Row row : rows) {
      Header other = Header.of(row);
      likeliest = namesFound(other) > namesFound(likeliest) ? other : likeliest;
    }
    request.columns().forEach(likeliest::indexOf);
    return new InvalidInputException(
        "The table has only one column, so it has no values. If it has more, give"
            + " `withReaderArgument(\"delimiter\", ...)`.");
  }

  private long namesFound(Header header) {
    return request.columns().stream().filter(header::has).count();
  }
}
