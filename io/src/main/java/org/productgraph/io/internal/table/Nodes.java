package org.productgraph.io.internal.table;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.Labels;
import org.productgraph.io.options.ReadOptions;

/**
 * The nodes that a key makes of a column's labels.
 *
 * @param labels the nodes in order
 * @param nodeOf the node of each of the column's labels
 */
@SuppressWarnings("ArrayRecordComponent")
public record Nodes(List<String> labels, int[] nodeOf) {
  /**
   * Makes nodes in numeric or date order if all labels allow it, and else in the order given.
   *
   * @param labels the different labels of the key's column
   * @param place says where a label stands, for messages
   */
  public static Nodes of(
      Key key, List<String> labels, IntFunction<String> place, ReadOptions options) {
    List<String> named = labels;
    if (!key.part().isEmpty()) {
      DateColumn dates = new DateColumn(key.column(), labels, place);
      named = dates.read(options, times -> times.stream().map(key::of).toList());
      Require.that(
          !key.part().equals("hour") || dates.hasTimes(),
          "The dates in column '%s' have no time of day, so they have no hour.",
          key.column());
    }
    List<String> distinct = List.copyOf(new LinkedHashSet<>(named));
    List<String> ordered =
        order(key.column(), distinct, place, options).stream().map(distinct::get).toList();
    Map<String, Integer> positions = new HashMap<>();
    ordered.forEach(label -> positions.put(label, positions.size()));
    return new Nodes(
        ordered,
        named.stream().mapToInt(label -> Objects.requireNonNull(positions.get(label))).toArray());
  }

  /** Makes the values of a sample column, whose order does not matter and so is never asked for. */
  static Nodes ofSamples(
      Key key, List<String> labels, IntFunction<String> place, ReadOptions options) {
    boolean open = key.part().isEmpty() && !labels.stream().allMatch(Labels::isNumber);
    return open ? sortedAsText(labels) : of(key, labels, place, options);
  }

  private static Nodes sortedAsText(List<String> labels) {
    List<String> sorted = labels.stream().sorted().toList();
    return new Nodes(
        sorted,
        labels.stream().mapToInt(label -> Collections.binarySearch(sorted, label)).toArray());
  }

  private static List<Integer> order(
      String column, List<String> labels, IntFunction<String> place, ReadOptions options) {
    Optional<double[]> positions =
        LabelScale.positions(labels, options.values("decimal").contains("POINT"));
    if (positions.isPresent()) {
      return by(labels, Arrays.stream(positions.get()).boxed().toList());
    }
    DateColumn dates = new DateColumn(column, labels, place);
    if (dates.isDates()) {
      return dates.read(
          options,
          times ->
              by(
                  labels,
                  IntStream.range(0, times.size())
                      .mapToObj(k -> dates.instant(k, times.get(k)))
                      .toList()));
    }
    return IntStream.range(0, labels.size()).boxed().toList();
  }

  private static <K extends Comparable<? super K>> List<Integer> by(
      List<String> labels, List<K> keys) {
    return IntStream.range(0, labels.size())
        .boxed()
        .sorted(Comparator.<Integer, K>comparing(keys::get).thenComparing(labels::get))
        .toList();
  }

  /** Returns a note if two nodes look like spellings of one. */
  Optional<String> nearDuplicates(String column, String kind) {
    Map<String, String> seen = new HashMap<>();
    for (String label : labels) {
      String twin =
          seen.put(
              Labels.isNumber(label) && label.length() < 16
                  ? Labels.of(Double.parseDouble(label))
                  : Labels.loose(label),
              label);
      if (twin != null) {
        return Optional.of(
            Text.format(
                "%s and %s are different %s of '%s'. If they are one, spell them alike.",
                Text.quoted(twin), Text.quoted(label), kind, column));
      }
    }
    return Optional.empty();
  }
}
