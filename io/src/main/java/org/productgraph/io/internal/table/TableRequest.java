package org.productgraph.io.internal.table;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
    Optional<String> across,
    List<String> ignored) {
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
        "missing");
    TableRequest request =
        new TableRequest(
            options.values("axes").stream().map(Key::parse).toList(),
            options.values("sample").stream().map(Key::parse).toList(),
            options.values("value").stream().findFirst(),
            options.values("across").stream().findFirst(),
            options.values("ignore"));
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
    Require.that(
        across.isEmpty() || axes.isEmpty() || keys().stream().anyMatch(this::isAcross),
        "`withAcross` '%s' must also be named in `withAxes` or `withSample`.",
        across.orElse(""));
  }

  /** Returns the axes and then the sample keys. */
  public List<Key> keys() {
    return Stream.concat(axes.stream(), samples.stream()).toList();
  }

  /** Returns whether a key's labels are the headers of a wide table. */
  boolean isAcross(Key key) {
    return across.isPresent() && Labels.loose(across.get()).equals(Labels.loose(key.column()));
  }

  /** Returns the names that the header must have. */
  List<String> columns() {
    return Stream.concat(
            keys().stream().filter(key -> !isAcross(key)).map(Key::column), value.stream())
        .toList();
  }
}
