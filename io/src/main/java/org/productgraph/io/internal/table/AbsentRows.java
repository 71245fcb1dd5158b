package org.productgraph.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Works out the other cells of a row that the input lacks, from the rows that it has. */
final class AbsentRows {
  /** A column of keys, or the headers of a wide table, with the dimensions that come from it. */
  private static final class Source {
    final List<Integer> dimensions = new ArrayList<>();

    /** For each combination of those dimensions' nodes, a label that gives it. */
    final Map<List<Integer>, Integer> labels = new HashMap<>();

    private final Grid grid;

    Source(Grid grid, @Nullable LabelColumn column) {
      this.grid = grid;
      IntStream.range(0, grid.dimensions.size())
          .filter(d -> Objects.equals(grid.dimensions.get(d).column(), column))
          .forEach(dimensions::add);
      int count =
          dimensions.isEmpty() ? 1 : grid.dimensions.get(dimensions.get(0)).nodes().nodeOf().length;
      for (int k = 0; k < count; k++) {
        int label = k;
        labels.putIfAbsent(
            dimensions.stream().map(d -> grid.dimensions.get(d).nodes().nodeOf()[label]).toList(),
            label);
      }
    }

    /** Returns the step, if the times are rounded: the time of another row would be untrue. */
    Optional<String> roundedAt(int[] nodes) {
      return dimensions.stream()
          .filter(d -> grid.dimensions.get(d).key().step() > 0)
          .map(d -> grid.dimensions.get(d).nodes().labels().get(nodes[d]))
          .findFirst();
    }

    int labelAt(int[] nodes) {
      return labels.getOrDefault(dimensions.stream().map(d -> nodes[d]).toList(), -1);
    }
  }

  /** A further column that so far has had one text for each label of a key column. */
  private record Dependent(
      int position, int keyPosition, LabelColumn key, Map<Integer, String> texts) {}

  private final TableColumns table;
  private final Map<Integer, Source> sources = new TreeMap<>();
  private final Source headers;
  private final CalendarKeys calendar;
  private final List<Dependent> dependents = new ArrayList<>();

  AbsentRows(TableColumns table, Grid grid) {
    this.table = table;
    headers = new Source(grid, null);
    calendar = new CalendarKeys(table, grid);
    Set<Integer> values = Arrays.stream(table.valuePositions()).boxed().collect(Collectors.toSet());
    table.labels.forEach(
        (keyPosition, column) -> {
          sources.put(keyPosition, new Source(grid, column));
          for (int position = 0; position < table.header.names().size(); position++) {
            if (!values.contains(position)
                && !table.labels.containsKey(position)
                && column.labels().size() < table.rows()) {
              dependents.add(new Dependent(position, keyPosition, column, new HashMap<>()));
            }
          }
        });
  }

  /** Sees one of the input's rows. */
  void learn(int row, String[] cells) {
    dependents.removeIf(
        d ->
            !d.texts()
                .computeIfAbsent(d.key().at(row), label -> cells[d.position()])
                .equals(cells[d.position()]));
  }

  /**
   * Returns the row's cells without its values, unless no label of the input gives these nodes, or
   * they are no date.
   */
  Optional<String[]> labelsAt(int[] nodes) {
    if (calendar.rulesOut(nodes)) {
      return Optional.empty();
    }
    String[] cells = new String[table.header.names().size()];
    Arrays.fill(cells, "");
    for (Map.Entry<Integer, Source> source : sources.entrySet()) {
      int label = source.getValue().labelAt(nodes);
      if (label < 0) {
        return Optional.empty();
      }
      cells[source.getKey()] =
          source
              .getValue()
              .roundedAt(nodes)
              .orElse(
                  Objects.requireNonNull(table.labels.get(source.getKey())).labels().get(label));
      dependents.stream()
          .filter(d -> d.keyPosition() == source.getKey())
          .forEach(d -> cells[d.position()] = d.texts().getOrDefault(label, ""));
    }
    return Optional.of(cells);
  }

  /** Returns which column of values holds these nodes, or -1 if none does. */
  int valueColumnAt(int[] nodes) {
    return headers.labelAt(nodes);
  }
}
