package org.productgraph.io.inspect;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.Failures;
import org.productgraph.io.internal.InputFiles;
import org.productgraph.io.internal.OpenQuestion;
import org.productgraph.io.internal.table.Jitter;
import org.productgraph.io.internal.table.TableLayout;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Signals;

/** Inspects a table: profiles its columns, proposes ways to read it, and tries them. */
final class TableInspector {
  private static final int MOST_HEADER_ROWS = 3;

  /**
   * The sheet, the header, the decimal mark, the order of dates and duplicates may each be open.
   */
  private static final int MOST_QUESTIONS = 5;

  private final InputFiles files;
  private final String format;
  private final Set<String> notes = new LinkedHashSet<>();

  /** What was made with some options, which may have gained answers to open questions. */
  private record Attempt<T>(T result, ReadOptions options, List<String> guesses) {}

  TableInspector(InputFiles files, String format) {
    this.files = files;
    this.format = format;
  }

  Inspection inspect(ReadOptions given) {
    Attempt<TableProfile> profiled = profile(given);
    TableProfile table = profiled.result();
    Roles roles =
        Failures.reading(
            files.name(),
            () -> {
              Require.that(
                  table.rows() > 0,
                  "There are no rows below the header on line %d.",
                  table.header().line());
              return new Roles(table);
            });
    notes.addAll(profiled.guesses());
    ReadOptions cleaned = withCodes(profiled.options().withIgnored().withAcross(), roles.values);
    noteColumns(roles);
    Attempt<TableLayout> opened = firstThatOpens(roles.proposals(cleaned));
    notes.addAll(opened.guesses());
    Optional<Jitter> jitter = opened.result().jitter();
    if (jitter.isPresent()) {
      notes.add(
          "The series are read at slightly different times, which "
              + jitter.get().rounded()
              + " rounds to their common pace.");
      opened = firstThatOpens(List.of(jitter.get().applyTo(opened.options())));
      notes.addAll(opened.guesses());
    }
    notes.addAll(opened.result().notes());
    Signals signals = opened.result().signals();
    Roles.doubt(signals).ifPresent(notes::add);
    return new Inspection(
        format,
        roles.describe(),
        table.columns.stream().map(column -> column.field(table.rows())).toList(),
        List.copyOf(notes),
        opened.options(),
        signals.axes(),
        signals.samples());
  }

  /**
   * Profiles the table under one row of header, under none, or under as many as it seems to have.
   */
  private Attempt<TableProfile> profile(ReadOptions given) {
    Attempt<TableProfile> plain = attempt(given, options -> new TableProfile(files, options));
    if (plain.result().headerMayBeData()) {
      notes.add("The first row looks like readings, so the table is taken to have no header.");
      return attempt(plain.options().withNoHeader(), options -> new TableProfile(files, options));
    }
    for (int depth = 2; depth <= MOST_HEADER_ROWS && !plain.result().namesEachColumn(); depth++) {
      ReadOptions stacked =
          plain
              .options()
              .withAcross(
                  IntStream.range(0, depth)
                      .mapToObj(level -> "level" + level)
                      .toArray(String[]::new));
      try {
        TableProfile table = new TableProfile(files, stacked);
        if (table.namesEachColumn()) {
          return new Attempt<>(table, stacked, plain.guesses());
        }
      } catch (InvalidInputException e) {
        return plain;
      }
    }
    return plain;
  }

  /** Adds the flags, and the words and numbers for gaps, that the columns of values have. */
  private ReadOptions withCodes(ReadOptions options, List<ColumnProfile> values) {
    Map<String, Long> words = new LinkedHashMap<>();
    ValueRange all = new ValueRange();
    for (ColumnProfile column : values) {
      column.words.forEach((word, count) -> words.merge(word, count, Long::sum));
      all.addAll(column.range);
    }
    words.forEach(
        (word, count) ->
            notes.add(
                Text.format(
                    "%s stands among the numbers in %s, and is taken for a gap.",
                    Text.quoted(word), Text.count(count, "cell"))));
    ReadOptions coded =
        GapCodes.add(
            GapCodes.add(options, words.keySet()), GapCodes.among(all.suspects(), notes::add));
    return values.stream().anyMatch(column -> column.hasFlags) ? coded.withFlagsDropped() : coded;
  }

  private void noteColumns(Roles roles) {
    if (!roles.rivals.isEmpty()) {
      notes.add(
          Text.format(
              "There are readings in %s too. Name one with `withValue` to learn from it instead.",
              Text.quoted(roles.rivals.stream().map(column -> column.name).toList())));
    }
    List<String> constant =
        roles.values.stream()
            .filter(column -> !column.range.varies())
            .map(column -> column.name)
            .toList();
    if (!constant.isEmpty()) {
      notes.add("These columns never change: " + Text.quoted(constant) + ".");
    }
  }

  private Attempt<TableLayout> firstThatOpens(List<ReadOptions> proposals) {
    try {
      return attempt(proposals.get(0), options -> new TableLayout(files, options));
    } catch (InvalidInputException e) {
      if (proposals.size() == 1) {
        throw e;
      }
      return firstThatOpens(proposals.subList(1, proposals.size()));
    }
  }

  /** Runs some work, and again with the likeliest answer whenever it meets an open question. */
  private <T> Attempt<T> attempt(ReadOptions given, Function<ReadOptions, T> work) {
    List<String> guesses = new ArrayList<>();
    for (ReadOptions options = given; ; ) {
      try {
        return new Attempt<>(work.apply(options), options, guesses);
      } catch (InvalidInputException e) {
        Optional<OpenQuestion> question = OpenQuestion.behind(e);
        if (question.isEmpty() || guesses.size() == MOST_QUESTIONS) {
          throw e;
        }
        guesses.add(question.get().getMessage() + " The suggestion makes a guess; check it.");
        options = question.get().guess(options);
      }
    }
  }
}
