package org.productgraph.io.inspect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.table.DateColumn;
import org.productgraph.io.internal.table.Header;
import org.productgraph.io.internal.table.WideColumns;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.signal.Signals;

/**
 * Proposes which keys of a table get a graph and which tell repeats apart. Things get a graph and
 * times are repeats, but the hour or the month gets one too if another time is left to repeat it.
 */
final class Roles {
  /** A graph on over five times as many nodes as each has readings would show mostly chance. */
  private static final int REPEATS_RATIO = 5;

  /** More columns of readings than this are taken for nodes, and fewer for different quantities. */
  private static final int MOST_QUANTITIES = 12;

  /** Keys that leave more duplicates than this are classes of the rows, not their addresses. */
  private static final double MOST_DUPLICATES = 0.5;

  /** A key, or a row of a wide table's header. The column is empty for the second. */
  private record Part(String name, int size, boolean time, Optional<ColumnProfile> column) {
    boolean is(Predicate<ColumnProfile> test) {
      return column.filter(test).isPresent();
    }

    int fineness() {
      return column.map(ColumnNames::fineness).orElse(0);
    }
  }

  private final TableProfile table;
  private final List<ColumnProfile> keys;
  private final List<Part> parts = new ArrayList<>();

  /** The columns that are read as values. */
  final List<ColumnProfile> values;

  /** Other columns of readings. */
  final List<ColumnProfile> rivals;

  final boolean wide;

  Roles(TableProfile table) {
    this.table = table;
    TableKeys found = new TableKeys(table);
    List<ColumnProfile> readings = found.values;
    ColumnProfile last = table.columns.get(table.header().own() - 1);
    Require.that(
        !readings.isEmpty(),
        "No column holds plain numbers. The last, %s, has %s. Remove any units, and signs such as"
            + " %% and $.",
        Text.quoted(last.name),
        last.words.isEmpty()
            ? "only gaps"
            : Text.quoted(last.words.keySet().stream().limit(2).toList()));
    boolean classes = readings.size() > 1 && found.duplicates() > MOST_DUPLICATES;
    keys = classes ? List.of() : found.keys;
    boolean quantities =
        keys.size() > 1
            && !keys.stream().allMatch(key -> ColumnNames.isTime(key) || isFile(key))
            && readings.size() <= MOST_QUANTITIES
            && table.header().levels().isEmpty()
            && !readings.stream().allMatch(column -> WideColumns.isDateOrNumber(column.name));
    wide = readings.size() > 1 && !quantities;
    values = wide ? readings : List.of(likeliest(readings));
    rivals = readings.stream().filter(column -> !wide && !values.contains(column)).toList();
    for (ColumnProfile key : keys) {
      parts.add(
          new Part(
              typed(key),
              key.labels().size(),
              ColumnNames.isTime(key) || (isFile(key) && wide),
              Optional.of(key)));
    }
    for (int level = 0; wide && level < Math.max(1, table.header().levels().size()); level++) {
      parts.add(headerPart(level));
    }
  }

  private boolean isFile(ColumnProfile column) {
    return column.position >= table.header().own() && column.name.equals(Header.FILE);
  }

  /** Returns whether one of only two dimensions is so long that it is better taken for samples. */
  static boolean areRepeats(int size, int otherSize) {
    return size > (long) REPEATS_RATIO * otherSize;
  }

  /** Returns a warning if the roles leave nothing to compare the nodes on. */
  static Optional<String> doubt(Signals signals) {
    return signals.axes().size() == 1 && signals.samples() == 1
        ? Optional.of(
            "This is a single series. With one reading for each node, a graph can only link similar"
                + " values.")
        : Optional.empty();
  }

  private static ColumnProfile likeliest(List<ColumnProfile> readings) {
    return Collections.max(
        readings,
        Comparator.comparing(ColumnNames.VALUE::fit)
            .thenComparing(column -> column.range.varies())
            .thenComparing(column -> column.kind() == ColumnProfile.Kind.NUMBER));
  }

  private String typed(ColumnProfile column) {
    return table.header().nameToType(column.position);
  }

  private Part headerPart(int level) {
    List<String> labels =
        values.stream()
            .map(column -> table.header().level(level).get(column.position))
            .distinct()
            .toList();
    boolean years = labels.stream().allMatch(label -> label.matches("(1[89]|20)\\d\\d"));
    boolean dates = new DateColumn("", labels, label -> "").isDates();
    String name =
        years
            ? "year"
            : dates ? "date" : level < table.header().levels().size() - 1 ? "group" : "series";
    String free =
        Stream.iterate(1, k -> k + 1)
            .map(k -> k == 1 ? name : name + k)
            .filter(other -> !isTaken(other))
            .findFirst()
            .orElseThrow();
    return new Part(free, labels.size(), years || dates, Optional.empty());
  }

  private boolean isTaken(String name) {
    return table.header().has(name) || parts.stream().anyMatch(part -> part.name().equals(name));
  }

  /** Returns a sentence on the layout. */
  String describe() {
    String rows = Text.count(table.rows(), "row");
    String keyNames = Text.quoted(keys.stream().map(key -> key.name).toList());
    String by = keys.isEmpty() ? "" : ", one for each " + keyNames;
    return wide
        ? Text.format(
            "A wide table of %s%s, with %,d columns of readings.", rows, by, values.size())
        : Text.format(
            "A long table of %s%s, with the readings in %s.",
            rows, by, Text.quoted(values.get(0).name));
  }

  /** Returns ways to read the table, the best first. The last is the least demanding. */
  List<ReadOptions> proposals(ReadOptions given) {
    ReadOptions options = wide ? across(given) : given.withValue(typed(values.get(0)));
    List<Part> times = parts.stream().filter(Part::time).toList();
    List<Part> axes =
        new ArrayList<>(parts.stream().filter(part -> !part.time() && part.size() > 1).toList());
    if (times.size() > 1) {
      Stream.concat(
              times.stream().filter(part -> part.is(ColumnNames::isHour)),
              times.stream().filter(part -> part.is(ColumnNames.MONTH::fit)))
          .findFirst()
          .ifPresent(axes::add);
    }
    if (times.isEmpty() && axes.size() > 1) {
      Part longest = Collections.max(axes, Comparator.comparingInt(Part::size));
      long others = axes.stream().filter(part -> !part.equals(longest)).mapToLong(Part::size).sum();
      if (!keys.isEmpty() && (axes.size() > 2 || areRepeats(longest.size(), (int) others))) {
        axes.remove(longest);
      }
    }
    if (axes.isEmpty() && !parts.isEmpty()) {
      axes.add(Collections.min(parts, Comparator.comparingInt(Part::size)));
    }
    List<String> axisNames = parts.isEmpty() ? List.of(Header.ROW) : names(axes);
    List<String> samples =
        names(
            parts.stream()
                .filter(part -> !axes.contains(part))
                .sorted(Comparator.comparingInt(Part::fineness))
                .toList());
    if (wide && keys.isEmpty() && !samples.isEmpty()) {
      axisNames = names(parts);
      samples = List.of();
    }
    List<ReadOptions> proposals = new ArrayList<>();
    if (times.size() == 1) {
      inPartsOfDates(options, times.get(0), axes).ifPresent(proposals::add);
    }
    proposals.add(with(options, axisNames, samples));
    return proposals;
  }

  /**
   * Hourly readings give the hours a graph. A single series of several years gives one to the
   * months.
   */
  private Optional<ReadOptions> inPartsOfDates(ReadOptions options, Part time, List<Part> axes) {
    if (!time.is(column -> column.kind() == ColumnProfile.Kind.DATE)) {
      return Optional.empty();
    }
    String name = time.name();
    DateColumn dates = new DateColumn(name, time.column().orElseThrow().labels(), label -> "");
    if (dates.isHourly()) {
      List<String> things = names(axes.stream().filter(part -> !part.time()).toList());
      return Optional.of(
          with(
              options,
              Stream.concat(things.stream(), Stream.of(name + ":hour")).toList(),
              List.of(name + ":date")));
    }
    return parts.size() == 1 && dates.isMonthly()
        ? Optional.of(with(options, List.of(name + ":month"), List.of(name + ":year")))
        : Optional.empty();
  }

  private ReadOptions across(ReadOptions options) {
    Header header = table.header();
    Set<ColumnProfile> used = new HashSet<>(values);
    used.addAll(keys);
    return options
        .withAcross(
            parts.stream()
                .filter(part -> part.column().isEmpty())
                .map(Part::name)
                .toArray(String[]::new))
        .withIgnored(
            table.columns.stream()
                .filter(column -> column.position < header.own() && !used.contains(column))
                .map(this::typed)
                .toArray(String[]::new));
  }

  private static List<String> names(List<Part> parts) {
    return parts.stream().map(Part::name).toList();
  }

  private static ReadOptions with(ReadOptions options, List<String> axes, List<String> samples) {
    return options.withAxes(axes.toArray(String[]::new)).withSample(samples.toArray(String[]::new));
  }
}
