package org.productgraph.io.internal.table;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.Labels;
import org.productgraph.run.InvalidInputException;

/** Checks that the columns of a wide table's values are nodes of one kind, each named once. */
@SuppressWarnings("ArrayRecordComponent")
public record WideColumns(Header header, int[] positions, TableRequest request) {
  /** Fewer dates or numbers than this do not show what the headers are. */
  private static final int FEWEST_ALIKE = 4;

  void check(NumberColumn values, int rows, Consumer<String> notes) {
    requireDistinctLabels();
    List<Integer> text =
        Arrays.stream(positions).filter(k -> 2 * values.textCells(k) > rows).boxed().toList();
    if (!text.isEmpty()) {
      throw new InvalidInputException(
          Text.format(
              "%s text, not readings. Add %s, or name a column that tells the rows apart in"
                  + " `withSample`. If the text marks gaps, give it to `withMissing`.",
              subject(text, "holds", "hold"), ignoring(text)));
    }
    List<Integer> odd = header.levels().isEmpty() ? unlike(header.names(), positions) : List.of();
    if (!odd.isEmpty()) {
      String sentence =
          Text.format(
              "%s read as '%s' too, though the other headers are dates or numbers. If that is"
                  + " wrong, add %s.",
              subject(odd, "is", "are"), request.across().get(0), ignoring(odd));
      Require.that(
          request.keys().stream().noneMatch(key -> request.isAcross(key) && !key.part().isEmpty()),
          "%s",
          sentence);
      notes.accept(sentence);
    }
  }

  /** Returns the few among some columns whose names are words, if the rest are dates or numbers. */
  public static List<Integer> unlike(List<String> names, int[] positions) {
    List<Integer> words =
        Arrays.stream(positions)
            .filter(k -> !isDateOrNumber(names.get(k)))
            .limit(positions.length / 2 + 1)
            .boxed()
            .toList();
    int alike = positions.length - words.size();
    return alike >= FEWEST_ALIKE && alike >= 2 * words.size() ? words : List.of();
  }

  /** Returns whether a header is a date or a number, as a point of time or on a scale is. */
  public static boolean isDateOrNumber(String name) {
    return name.chars().anyMatch(Character::isDigit)
        && (Labels.isNumber(name) || DateText.parse(name).isPresent());
  }

  private void requireDistinctLabels() {
    Set<List<String>> seen = new HashSet<>();
    for (int position : positions) {
      List<String> labels =
          IntStream.range(0, request.across().size())
              .mapToObj(level -> Labels.identity(header.level(level).get(position)))
              .toList();
      Require.that(
          !labels.contains(""),
          "Column %d has no label for '%s' in the header. Fill it in, or add %s.",
          position + 1,
          request.across().get(Math.max(0, labels.indexOf(""))),
          labels.contains("") ? ignoring(List.of(position)) : "");
      Require.that(
          seen.add(labels),
          "Line %d names more than one column '%s'. Rename all but one or, if the header has more"
              + " rows, give `withAcross` a name for each.",
          header.line(),
          header.names().get(position));
    }
  }

  private String subject(List<Integer> columns, String singular, String plural) {
    String names = Text.quoted(columns.stream().map(header.names()::get).toList());
    return columns.size() == 1
        ? "The column " + names + " " + singular
        : "The columns " + names + " " + plural;
  }

  private String ignoring(List<Integer> columns) {
    return Text.format(
        "`withIgnored(\"%s\")`",
        columns.stream().map(header::nameToType).collect(Collectors.joining(",")));
  }
}
