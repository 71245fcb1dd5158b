package org.productgraph.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Require;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.OpenQuestion;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;

/**
 * Where each value of a table belongs. A place is a sample's number times the cells of a sample,
 * plus the cell. The samples are the combinations of sample keys that occur, in sorted order.
 */
final class Grid {
  /** A key with its nodes; the column is null for the headers of a wide table. */
  record Dimension(Key key, @Nullable LabelColumn column, Nodes nodes) {
    int node(int row, int valueColumn) {
      return nodes.nodeOf()[column == null ? valueColumn : column.at(row)];
    }

    int size() {
      return nodes.labels().size();
    }
  }

  /** An axis this long with a different label in every row is taken for a column of ids. */
  private static final int FEWEST_IDS = 50;

  final List<Axis> axes;
  final List<Dimension> dimensions = new ArrayList<>();
  final Shape shape;
  final Optional<Jitter> jitter;
  private final Dimension[] axisDimensions;
  private final Dimension[] sampleDimensions;
  private final boolean rowsAreSamples;

  /** The combinations of several sample keys that occur, as sorted mixed-radix numbers. */
  private final long[] combinations;

  private final int samples;

  Grid(TableColumns table, TableRequest request, ReadOptions options) {
    for (Key key : request.keys()) {
      dimensions.add(dimension(table, key, request, options));
    }
    int count = request.axes().size();
    axisDimensions = dimensions.subList(0, count).toArray(new Dimension[0]);
    sampleDimensions = dimensions.subList(count, dimensions.size()).toArray(new Dimension[0]);
    rowsAreSamples = table.labels.isEmpty();
    Require.that(
        Arrays.stream(sampleDimensions).mapToDouble(Dimension::size).reduce(1, (a, b) -> a * b)
            < 0x1p62,
        "The columns of `withSample` have too many combinations. Name fewer.");
    combinations = sampleDimensions.length > 1 ? occurringCombinations(table) : new long[0];
    samples =
        rowsAreSamples
            ? table.rows()
            : sampleDimensions.length == 1
                ? sampleDimensions[0].size()
                : Math.max(1, combinations.length);
    jitter = findJitter(table);
    try {
      checkSize(table);
    } catch (InvalidInputException e) {
      throw jitter.isEmpty() ? e : new OpenQuestion(jitter.get().warning(), jitter.get()::applyTo);
    }
    axes =
        Arrays.stream(axisDimensions)
            .map(d -> Axis.of(d.key().name(), d.nodes().labels()))
            .toList();
    shape = Shape.of(axes, Axis::size);
  }

  private static Dimension dimension(
      TableColumns table, Key key, TableRequest request, ReadOptions options) {
    if (request.isAcross(key)) {
      List<String> names = table.valueLabels(request.levelOf(key));
      return new Dimension(
          key, null, Nodes.of(key, names, label -> "line " + table.header.line(), options));
    }
    LabelColumn column =
        Objects.requireNonNull(table.labels.get(table.header.indexOf(key.column())));
    boolean axis = request.axes().contains(key);
    return new Dimension(
        key,
        column,
        axis
            ? Nodes.of(key, column.labels(), column::place, options)
            : Nodes.ofSamples(key, column.labels(), column::place, options));
  }

  private long[] occurringCombinations(TableColumns table) {
    Set<Long> seen = new HashSet<>();
    long last = -1;
    for (int row = 0; row < table.rows(); row++) {
      for (int k = 0; k < table.valuePositions().length; k++) {
        long combination = combination(row, k);
        if (combination != last) {
          seen.add(combination);
          last = combination;
        }
      }
    }
    return seen.stream().mapToLong(Long::longValue).sorted().toArray();
  }

  private long combination(int row, int valueColumn) {
    long combination = 0;
    for (Dimension dimension : sampleDimensions) {
      combination = combination * dimension.size() + dimension.node(row, valueColumn);
    }
    return combination;
  }

  private Optional<Jitter> findJitter(TableColumns table) {
    double cells = dimensions.stream().mapToDouble(Dimension::size).reduce(1, (a, b) -> a * b);
    boolean sparse = 2.0 * table.rows() * table.valuePositions().length <= cells;
    return IntStream.range(0, sparse ? dimensions.size() : 0)
        .mapToObj(d -> Jitter.of(table, dimensions, d))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private void checkSize(TableColumns table) {
    int[] sizes = Arrays.stream(axisDimensions).mapToInt(Dimension::size).toArray();
    double cells = Arrays.stream(sizes).asDoubleStream().reduce(samples, (a, b) -> a * b);
    for (Dimension axis : axisDimensions) {
      int n = axis.size();
      Require.that(
          n < FEWEST_IDS || n < table.rows() || table.valuePositions().length > 1 || cells == n,
          "Every row has its own '%s', so that is an id and not an axis: its %,d nodes would need"
              + " %s of memory for a table that is almost all gaps and for their distances. Leave"
              + " it out of `withAxes`.",
          axis.key().name(),
          n,
          Text.bytes(8 * cells + 8.0 * n * n));
    }
    Memory.require(
        8.2 * cells + 24.0 * table.rows() + 120.0 * samples,
        Text.format(
            "%s of %s cells, from %s,",
            Text.count(samples, "sample"), Text.sizes(sizes), Text.count(table.rows(), "row")),
        "Check that no column of `withAxes` or `withSample` is an id or a reading.");
  }

  int samples() {
    return samples;
  }

  int sample(int row, int valueColumn) {
    if (rowsAreSamples) {
      return row;
    }
    long combination = combination(row, valueColumn);
    return sampleDimensions.length > 1
        ? Arrays.binarySearch(combinations, combination)
        : (int) combination;
  }

  int cell(int row, int valueColumn) {
    int cell = 0;
    for (Dimension dimension : axisDimensions) {
      cell = cell * dimension.size() + dimension.node(row, valueColumn);
    }
    return cell;
  }

  /** Returns the node of each of the {@link #dimensions} at a sample and cell. */
  int[] nodes(int sample, int cell) {
    int[] nodes = new int[dimensions.size()];
    for (int m = 0; m < axisDimensions.length; m++) {
      nodes[m] = shape.coordinate(cell, m);
    }
    long rest = sampleDimensions.length > 1 ? combinations[sample] : sample;
    for (int d = nodes.length - 1; d >= axisDimensions.length; d--) {
      nodes[d] = (int) (rest % dimensions.get(d).size());
      rest /= dimensions.get(d).size();
    }
    return nodes;
  }

  /** Names a value's place, as in "station 'A', day '3'". */
  String describe(int row, int valueColumn) {
    return dimensions.stream()
        .map(
            d ->
                d.key().name()
                    + " "
                    + Text.quoted(d.nodes().labels().get(d.node(row, valueColumn))))
        .collect(Collectors.joining(", "));
  }
}
