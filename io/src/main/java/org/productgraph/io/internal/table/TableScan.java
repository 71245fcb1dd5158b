package org.productgraph.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.productgraph.format.FormatReader;
import org.productgraph.format.TableReader;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.InputFile;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.plugin.Choice;
import org.productgraph.run.InvalidInputException;

/** Finds the header among a file's first rows, and passes on the rows below it once checked. */
final class TableScan {
  /** Files that were joined end to end repeat their header, and perhaps a title or two. */
  private static final int MOST_REPEATED = 6;

  private final TableRequest request;
  private final Function<TableTop, Consumer<Row>> body;
  private final Consumer<String> notes;
  private final List<String> readerNotes = new ArrayList<>();
  private final FirstRows first;
  private @Nullable Consumer<Row> rows;
  private Row[] repeated = {};
  private int[] lastCells = {};
  private boolean notedRepeat;
  private int columns;

  /** The cells that all the first lines have. If they end in a delimiter, the last one is spare. */
  private int room;

  private boolean notedRemark;
  private long shortRows;
  private long lastShortLine;
  private int delimiter;

  TableScan(TableRequest request, Function<TableTop, Consumer<Row>> body, Consumer<String> notes) {
    this.request = request;
    this.body = body;
    this.notes = notes;
    first = new FirstRows(request.missing());
  }

  /** Reads all rows of a file, and returns its delimiter, or 0 if its format has none. */
  int read(InputFile file, ReadOptions options) throws IOException {
    Choice<FormatReader> choice = file.reader(options);
    if (!(choice.provider() instanceof TableReader reader)) {
      throw new InvalidInputException(
          "This file holds arrays, and only tables can be read several at a time. Join the arrays"
              + " into one file.");
    }
    reader.read(
        file.plain(),
        choice.arguments(),
        Row.sink(this::accept, found -> delimiter = found, notes.andThen(readerNotes::add)));
    finish();
    return delimiter;
  }

  private void accept(Row row) {
    if (rows != null) {
      pass(row, rows);
    } else if (first.add(row)) {
      start();
    }
  }

  private void start() {
    TableTop top = explained(() -> new HeaderSearch(first, request, delimiter, notes).find());
    columns = top.header().own();
    room = first.rows.stream().skip(top.titles()).mapToInt(Row::count).min().orElse(0);
    repeated =
        IntStream.range(Math.max(0, top.rows() - MOST_REPEATED), top.rows())
            .filter(row -> row >= top.titles() || !first.hasNumbers(first.rows.get(row)))
            .mapToObj(first.rows::get)
            .toArray(Row[]::new);
    lastCells = Arrays.stream(repeated).mapToInt(row -> row.width() - 1).toArray();
    Consumer<Row> receiver = explained(() -> body.apply(top));
    rows = receiver;
    first.below(top.rows() - 1).forEach(row -> pass(row, receiver));
  }

  /** If a column is missed, the reader's notes may say why: it may have left that one out. */
  private <T> T explained(Supplier<T> step) {
    try {
      return step.get();
    } catch (InvalidInputException e) {
      throw e instanceof AxesMissing || readerNotes.isEmpty()
          ? e
          : new InvalidInputException(e.getMessage() + " " + String.join(" ", readerNotes), e);
    }
  }

  private void pass(Row row, Consumer<Row> receiver) {
    for (int k = 0; k < repeated.length; k++) {
      if (row.repeats(repeated[k], lastCells[k]) && isNoData(row)) {
        return;
      }
    }
    if (row.count() > columns && row.width() > columns) {
      passOverRemark(row);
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
    receiver.accept(row);
  }

  /**
   * A cell that was split in two would make the line longer than the others, and this one is not.
   */
  private void passOverRemark(Row row) {
    Require.that(
        row.count() == room && delimiter != 0,
        "Line %d has %d cells, but the header has %d. A label or number that contains the"
            + " delimiter needs quotes around it.",
        row.line(),
        row.width(),
        columns);
    if (!notedRemark) {
      notedRemark = true;
      notes.accept(
          Text.format(
              "Line %d has %s after the last column. Such remarks were left out; to keep them, give"
                  + " their column a name.",
              row.line(), Text.quoted(row.text(row.width() - 1))));
    }
  }

  /** A header of numbers alone cannot be told from a row of data, so that stays, with a note. */
  private boolean isNoData(Row repeat) {
    if (IntStream.range(0, repeat.width()).anyMatch(k -> Double.isNaN(first.number(repeat, k)))) {
      return true;
    }
    if (!notedRepeat) {
      notedRepeat = true;
      notes.accept(
          Text.format(
              "Line %d has the same numbers as the header, and was read as data. If files were"
                  + " joined there, remove it.",
              repeat.line()));
    }
    return false;
  }

  /** Checks what only the end of the file shows. */
  private void finish() {
    if (rows == null) {
      start();
    }
    Require.that(
        shortRows != 1 || lastShortLine == 0,
        "The last row, line %d, has fewer cells than all the others. The file may be cut short;"
            + " complete or remove that row.",
        lastShortLine);
  }
}
