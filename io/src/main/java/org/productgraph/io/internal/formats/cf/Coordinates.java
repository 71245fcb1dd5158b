package org.productgraph.io.internal.formats.cf;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.Labels;
import org.productgraph.io.internal.formats.StoredText;
import org.productgraph.signal.Axis;

/** Makes the labels of a dimension from the numbers, times or names that a file gives it. */
public final class Coordinates {
  private Coordinates() {}

  static Coordinate read(String name, Field field, List<String> notes) throws IOException {
    StoredText.requireRoom(field.name(), field.shape()[0]);
    Map<String, String> attributes =
        field
            .attributes()
            .texts("units", "calendar", "long_name", "standard_name", "axis", "positive");
    if (field.isNames()) {
      List<String> names = field.names();
      return new Coordinate.Names(axis(name, names, notes), attributes, names);
    }
    try (PackedArray values = PackedArray.open(field, notes)) {
      double[] numbers = new double[field.shape()[0]];
      values.read(0, numbers, 0, numbers.length);
      List<BigDecimal> exact =
          IntStream.range(0, numbers.length)
              .filter(k -> Double.isFinite(numbers[k]))
              .mapToObj(values::exact)
              .toList();
      Optional<List<String>> times = times(name, field.attributes(), exact, values, notes);
      List<String> labels =
          withBlanks(
              numbers, times.orElseGet(() -> exact.stream().map(n -> label(n, values)).toList()));
      Axis axis = axis(name, labels, notes);
      // No type of NetCDF 3 holds a long id, such as one above 2^53.
      if (times.isEmpty()
          && exact.stream().anyMatch(n -> new BigDecimal(n.doubleValue()).compareTo(n) != 0)) {
        return new Coordinate.Names(axis, attributes, labels);
      }
      return new Coordinate.Numbers(axis, attributes, numbers, values.isWhole(), values.isSingle());
    }
  }

  public static Coordinate ofNames(String name, List<String> names, List<String> notes) {
    return new Coordinate.Names(axis(name, names, notes), Map.of(), names);
  }

  private static Optional<List<String>> times(
      String name,
      Attributes attributes,
      List<BigDecimal> numbers,
      PackedArray values,
      List<String> notes) {
    String units = attributes.text("units");
    if (!CfTime.isTime(units)) {
      return Optional.empty();
    }
    String calendar = attributes.text("calendar");
    double precision = values.isSingle() ? Math.ulp(1f) : Math.ulp(1.0);
    Optional<List<String>> times =
        CfTime.of(units, calendar)
            .flatMap(time -> time.labels(numbers, values.isWhole() ? 0 : precision));
    if (times.isEmpty()) {
      notes.add(
          Text.format(
              "The labels of %s stay numbers, because they give no dates as %s%s.",
              Text.quoted(name),
              Text.quoted(units),
              calendar.isEmpty() ? "" : " in the calendar " + Text.quoted(calendar)));
    }
    return times;
  }

  /** Returns the shortest text that gives the number back in its own precision. */
  private static String label(BigDecimal number, PackedArray values) {
    if (values.isWhole()) {
      return number.toPlainString();
    }
    return Labels.of(
        values.isSingle() ? Labels.shortest(number.floatValue()) : number.doubleValue());
  }

  private static List<String> withBlanks(double[] numbers, List<String> ofFinite) {
    Iterator<String> next = ofFinite.iterator();
    List<String> labels = new ArrayList<>();
    for (double number : numbers) {
      labels.add(Double.isFinite(number) ? next.next() : "");
    }
    return labels;
  }

  /** Gives each position a label of its own, so that none is lost or merged with another. */
  private static Axis axis(String name, List<String> given, List<String> notes) {
    List<String> labels = new ArrayList<>(given.stream().map(Labels::trim).toList());
    Set<String> taken = new HashSet<>(labels);
    Set<String> seen = new HashSet<>();
    List<String> changed = new ArrayList<>();
    for (int k = 0; k < labels.size(); k++) {
      String label = labels.get(k);
      if (label.isEmpty() || !seen.add(label)) {
        String distinct = label + "#" + k;
        while (!taken.add(distinct)) {
          distinct += "#";
        }
        labels.set(k, distinct);
        changed.add(distinct);
      }
    }
    if (!changed.isEmpty()) {
      notes.add(
          Text.format(
              "The dimension %s has labels that are missing or repeated. Their positions, from 0,"
                  + " keep them apart: %s.",
              Text.quoted(name), Text.quoted(changed)));
    }
    return Axis.of(name, labels);
  }
}
