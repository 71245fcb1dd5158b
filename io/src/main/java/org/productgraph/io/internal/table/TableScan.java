package org.productgraph.io.internal.table;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.run.InvalidInputException;

/** Finds the header among the first rows, and passes on the rows below it once they are checked. */
final class TableScan {
  private static final int MOST_TITLE_ROWS = 200;

  private final TableRequest request;
  private final Function<Header, Consumer<Row>> body;
  private @Nullable Consumer<Row> rows;
  private @Nullable Header likeliest;
  private long likeliestScore = -1;
  private int titles;
  private int columns;
  private long shortRows;
  private long lastShortLine;
  private int delimiter;

  TableScan(TableRequest request, Function<Header, Consumer<Row>> body) {
    this.request = request;
    this.body = body;
  }

  void separatedBy(int character) {
    delimiter = character;
  }

  int delimiter() {
    return delimiter;
  }

  void accept(Row row) {
    if (rows == null) {
      consider(Header.of(row));
      return;
    }
    if (row.count() > columns && row.width() > columns) {
      throw new InvalidInputException(
          Text.format(
              "Line %d has %d cells, but the header has %d. A label or number that contains the"
                  + " delimiter needs quotes around it.",
              row.line(), row.width(), columns));
    }
    if (delimiter == ' ' && row.count() < columns) {
      throw new InvalidInputException(
          Text.format(
              "Line %d has %d cells, but the header has %d, and spaces do not show which are empty."
                  + " Write NA in each gap.",
              row.line(), row.count(), columns));
    }
    shortRows += row.count() < columns ? 1 : 0;
    lastShortLine = row.count() < columns ? row.line() : 0;
    rows.accept(row);
  }

  private void consider(Header header) {
    long found = request.columns().stream().filter(header::has).count();
    long named =
        IntStream.range(0, header.names().size()).filter(k -> !header.isUnnamed(k)).count();
    if (!request.axes().isEmpty() && found == request.columns().size() && named >= 2) {
      columns = header.names().size();
      rows = body.apply(header);
      return;
    }
    // For the message: the row with most of the names, and of those the first that is widest.
    long score = 100_000 * found + header.names().size();
    if (score > likeliestScore) {
      likeliest = header;
      likeliestScore = score;
    }
    if (++titles > MOST_TITLE_ROWS) {
      throw noHeader();
    }
  }

  /** Checks what only the end of the file shows. */
  void finish() {
    if (rows == null) {
      throw noHeader();
    }
    Require.that(
        shortRows != 1 || lastShortLine == 0,
        "The last row, line %d, has fewer cells than all the others. The file may be cut short;"
            + " complete or remove that row.",
        lastShortLine);
  }

  private InvalidInputException noHeader() {
    if (likeliest == null) {
      return new InvalidInputException("The table has no rows.");
    }
    if (request.axes().isEmpty()) {
      return new InvalidInputException(
          "Say which columns get a graph with `withAxes`, and which tell repeats apart with"
              + " `withSample`. The columns are "
              + Text.quoted(likeliest.names(), 20)
              + ".");
    }
    request.columns().forEach(likeliest::indexOf);
    return new InvalidInputException(
        "The table has only one column, so it has no values. If it has more, give"
            + " `withReaderArgument(\"delimiter\", ...)`.");
  }
}
