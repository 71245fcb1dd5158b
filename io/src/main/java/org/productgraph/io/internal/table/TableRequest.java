package org.productgraph.io.internal.table;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.productgraph.internal.Require;
import org.productgraph.io.internal.Labels;
import org.productgraph.io.internal.Layout;
import org.productgraph.io.options.ReadOptions;

/** What the options ask of a table. */
public record TableRequest(
    List<Key> axes,
    List<Key> samples,
    Optional<String> value,
    List<String> across,
    List<String> ignored,
    List<String> missing,
    boolean hasHeader) {
  public static TableRequest of(ReadOptions options) {
    Layout.allowOnly(
        options,
        "a table",
        "Use `withAxes`, `withSample` and `withValue`.",
        "axes",
        "sample",
        "value",
        "across",
        "ignore",
        "aggregate",
        "decimal",
        "date-order",
        "missing",
        "no-header",
        "drop-flags");
    TableRequest request =
        new TableRequest(
            options.values("axes").stream().map(Key::parse).toList(),
            options.values("sample").stream().map(Key::parse).toList(),
            options.values("value").stream().findFirst(),
            options.values("across"),
            options.values("ignore"),
            options.values("missing"),
            options.values("no-header").isEmpty());
    request.check();
    return request;
  }

  private void check() {
    Set<String> seen = new HashSet<>();
    for (Key key : keys()) {
      Require.that(
          seen.add(Labels.loose(key.column()) + ":" + key.part()),
          "'%s' is named twice in `withAxes` and `withSample`.",
          key.name());
      Require.that(
          !value.map(Labels::loose).equals(Optional.of(Labels.loose(key.column()))),
          "'%s' cannot be both in `withValue` and in `withAxes` or `withSample`.",
          key.column());
    }
    Require.that(
        axes.stream().map(Key::name).distinct().count() == axes.size(),
        "Two of the axes in `withAxes` would have the same name.");
    Require.that(
        value.isEmpty() || across.isEmpty(),
        "With `withAcross` every remaining column holds values, so `withValue` does not apply.");
    for (String name : across) {
      Require.that(
          axes.isEmpty() || seen.stream().anyMatch(key -> key.startsWith(Labels.loose(name) + ":")),
          "`withAcross` '%s' must also be named in `withAxes` or `withSample`.",
          name);
    }
    Require.that(
        across.stream().map(Labels::loose).distinct().count() == across.size(),
        "`withAcross` gives the same name twice.");
    Require.that(
        hasHeader || across.size() < 2,
        "With `withNoHeader` there is no stacked header, so `withAcross` takes one name.");
  }

  /**
   * Returns the request for a file that need not have some columns, since its folders name them.
   */
  TableRequest without(Set<String> partitions) {
    Set<String> given = partitions.stream().map(Labels::loose).collect(Collectors.toSet());
    Predicate<Key> own = key -> !given.contains(Labels.loose(key.column()));
    return new TableRequest(
        axes.stream().filter(own).toList(),
        samples.stream().filter(own).toList(),
        value,
        across,
        ignored,
        missing,
        hasHeader);
  }

  /** Returns the axes and then the sample keys. */
  public List<Key> keys() {
    return Stream.concat(axes.stream(), samples.stream()).toList();
  }

  /** Returns whether a key's labels are the headers of a wide table. */
  boolean isAcross(Key key) {
    return levelOf(key) >= 0;
  }

  /** Returns which row of the header has a key's labels, or -1 if a column has them. */
  int levelOf(Key key) {
    return across.stream().map(Labels::loose).toList().indexOf(Labels.loose(key.column()));
  }

  boolean isWide() {
    return !across.isEmpty();
  }

  /** Returns the columns that keys come from. */
  List<String> keyColumns() {
    return keys().stream().filter(key -> !isAcross(key)).map(Key::column).toList();
  }

  /** Returns whether a column of this name is a key, or is to be left out. */
  boolean setsAside(String column) {
    return Stream.concat(keyColumns().stream(), ignored.stream())
        .map(Labels::loose)
        .anyMatch(Labels.loose(column)::equals);
  }

  /** Returns the names that the header must have. */
  List<String> columns() {
    return Stream.concat(keyColumns().stream(), value.stream())
        .filter(name -> !Header.isImplied(name))
        .toList();
  }
}
