package org.productgraph.io.internal.table;

import java.util.Arrays;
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
import org.productgraph.io.internal.NumericDates;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.run.InvalidInputException;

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
      DateColumn dates =
          new DateColumn(key.column(), NumericDates.toIso(labels).orElse(labels), place);
      named = dates.read(options, times -> dates.labels(key, times));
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

  /**
   * Makes the values of a sample column, in the order of time where their labels show it. Most work
   * does not depend on that order, so dates that leave it open are no error here.
   */
  static Nodes ofSamples(
      Key key, List<String> labels, IntFunction<String> place, ReadOptions options) {
    if (!key.part().isEmpty() || labels.stream().allMatch(Labels::isNumber)) {
      return of(key, labels, place, options);
    }
    if (NumberedLabels.sortAsText(labels)) {
      return inOrder(labels, by(labels, labels));
    }
    if (new DateColumn(key.column(), labels, place).isDates()) {
      try {
        return of(key, labels, place, options);
      } catch (InvalidInputException e) {
        return inOrder(labels, IntStream.range(0, labels.size()).boxed().toList());
      }
    }
    return NumberedLabels.sortKeys(labels)
        .map(keys -> inOrder(labels, by(labels, keys)))
        .orElseGet(() -> of(key, labels, place, options));
  }

  private static Nodes inOrder(List<String> labels, List<Integer> order) {
    int[] nodeOf = new int[labels.size()];
    for (int node = 0; node < nodeOf.length; node++) {
      nodeOf[order.get(node)] = node;
    }
    return new Nodes(order.stream().map(labels::get).toList(), nodeOf);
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

  /** Returns a note if a label is that of a sum over the others. */
  Optional<String> total(String column) {
    return labels.stream()
        .filter(label -> label.equalsIgnoreCase("total") || label.equalsIgnoreCase("grand total"))
        .findFirst()
        .map(
            label ->
                Text.format(
                    "%s was read like any other '%s'. If it is the sum of the others, remove it.",
                    Text.quoted(label), column));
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
