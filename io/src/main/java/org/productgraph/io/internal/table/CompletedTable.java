package org.productgraph.io.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.productgraph.internal.Require;
import org.productgraph.io.internal.CsvOutput;
import org.productgraph.io.internal.Labels;
import org.productgraph.io.options.Completion;
import org.productgraph.signal.Signals;

/**
 * Writes a table again with new values: its own rows in order, then those that were absent. The
 * column {@code imputed} marks what was a gap; in a wide table it lists the columns that were. Any
 * bounds follow it, as a lower and an upper column for each column of values. Any suspect readings
 * are marked last, in the same way as the gaps.
 */
final class CompletedTable {
  private final TableColumns table;
  private final Grid grid;
  private final TableSignals before;
  private final double[][] after;

  /** The samples of the lower and then of the upper bounds, or nothing. */
  private final List<double[][]> bounds;

  private final Optional<double[][]> suspects;
  private final int width;

  /** The position of the column that marks the gaps. */
  private final int mark;

  private final CsvOutput out;
  private final BitSet[] written;
  private final AbsentRows absent;
  private int row;
  private @Nullable IOException failedWrite;

  CompletedTable(
      TableColumns table, Grid grid, TableSignals before, Completion completion, Writer out)
      throws IOException {
    this.table = table;
    this.grid = grid;
    this.before = before;
    this.out = new CsvOutput(out);
    after = samples(completion.values());
    bounds = completion.bounds().stream().map(CompletedTable::samples).toList();
    suspects = completion.suspects().map(CompletedTable::samples);
    mark = table.header.names().size();
    written = Stream.generate(BitSet::new).limit(after.length).toArray(BitSet[]::new);
    absent = new AbsentRows(table, grid);
    List<String> names = new ArrayList<>(table.header.names());
    names.add(unused("imputed", names));
    if (!bounds.isEmpty()) {
      names.addAll(boundNames());
    }
    if (suspects.isPresent()) {
      names.add(unused("suspect", names));
    }
    width = names.size();
    writeHeader(names);
  }

  private static String unused(String name, List<String> taken) {
    return taken.contains(name) ? unused(name + "_", taken) : name;
  }

  /**
   * A stacked header stays stacked. Other columns than those of values have their name in each row.
   */
  private void writeHeader(List<String> names) throws IOException {
    for (int level = 0; level < Math.max(1, table.header.levels().size()); level++) {
      List<String> cells = new ArrayList<>(names);
      for (int position : table.valuePositions()) {
        cells.set(position, table.header.level(level).get(position));
      }
      out.row(cells);
    }
  }

  private static double[][] samples(Signals signals) {
    return IntStream.range(0, signals.samples()).mapToObj(signals::sample).toArray(double[][]::new);
  }

  /**
   * Returns names that the input lacks even for a program that ignores letter case. All get the
   * same ending, so that none seems to pair with a column of the input.
   */
  private List<String> boundNames() {
    Set<String> taken =
        table.header.names().stream().map(CompletedTable::folded).collect(Collectors.toSet());
    List<String> names = new ArrayList<>();
    for (String column : table.valueNames()) {
      names.add(table.wide ? column + "_lower" : "lower");
      names.add(table.wide ? column + "_upper" : "upper");
    }
    while (names.stream().map(CompletedTable::folded).anyMatch(taken::contains)) {
      names.replaceAll(name -> name + "_");
    }
    return names;
  }

  private static String folded(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /** Returns the cells of an input's row, followed by empty ones for the added columns. */
  private String[] widened(String[] cells) {
    String[] line = Arrays.copyOf(cells, width);
    Arrays.fill(line, mark, line.length, "");
    return line;
  }

  void copyRow(Row source) {
    Require.that(row < table.rows(), "The input changed while it was being used.");
    String[] cells =
        widened(
            IntStream.range(0, mark)
                .mapToObj(k -> source.isUnknown(k) ? "" : source.text(k))
                .toArray(String[]::new));
    absent.learn(row, cells);
    List<String> filled = new ArrayList<>();
    List<String> doubted = new ArrayList<>();
    for (int k = 0; k < table.valuePositions().length; k++) {
      int sample = grid.sample(row, k);
      int cell = grid.cell(row, k);
      double own = table.value(row, k);
      double value = rowValue(after[sample][cell], sample, cell, own);
      if (!Double.isNaN(value)) {
        put(cells, k, value, Double.isNaN(own), filled);
        putBounds(cells, k, bound -> rowValue(bound[sample][cell], sample, cell, own));
      }
      if (!Double.isNaN(own) && suspects.isPresent() && suspects.get()[sample][cell] == 1) {
        doubted.add(table.header.names().get(table.valuePositions()[k]));
      }
      written[sample].set(cell);
    }
    write(cells, filled, doubted);
    row++;
  }

  /**
   * Returns what a row shows of its cell's new value or bound. Rows that were aggregated keep their
   * own readings, unless that differs from the cell's old value.
   */
  private double rowValue(double value, int sample, int cell, double own) {
    if (!Double.isNaN(own) && value == before.get(sample, cell)) {
      return own;
    }
    return before.isSum() ? shareOfSum(value, sample, cell, own) : value;
  }

  /** The first row of a cell takes the whole change, so that its rows add up to the new value. */
  private double shareOfSum(double value, int sample, int cell, double own) {
    double old = before.get(sample, cell);
    if (written[sample].get(cell) || value == old) {
      return own;
    }
    double others = Double.isNaN(old) ? 0 : Double.isNaN(own) ? old : old - own;
    return value - others;
  }

  void addAbsentRows() {
    Map<List<String>, String[]> wideRows = new LinkedHashMap<>();
    for (int sample = 0; sample < after.length; sample++) {
      for (int cell = written[sample].nextClearBit(0);
          cell < after[sample].length;
          cell = written[sample].nextClearBit(cell + 1)) {
        addAbsentCell(sample, cell, wideRows);
      }
    }
    for (String[] cells : wideRows.values()) {
      IntStream filled = Arrays.stream(table.valuePositions()).filter(k -> !cells[k].isEmpty());
      write(cells, filled.mapToObj(table.header.names()::get).toList(), List.of());
    }
  }

  /** Writes the cell's row or, in a wide table, adds the cell to its row. */
  private void addAbsentCell(int sample, int cell, Map<List<String>, String[]> wideRows) {
    int[] nodes = grid.nodes(sample, cell);
    Optional<String[]> labels = absent.labelsAt(nodes);
    int column = absent.valueColumnAt(nodes);
    if (labels.isEmpty() || column < 0 || Double.isNaN(after[sample][cell])) {
      return;
    }
    String[] cells =
        table.wide
            ? wideRows.computeIfAbsent(List.of(labels.get()), key -> widened(labels.get()))
            : widened(labels.get());
    List<String> filled = new ArrayList<>();
    put(cells, column, after[sample][cell], true, filled);
    putBounds(cells, column, bound -> bound[sample][cell]);
    if (!table.wide) {
      write(cells, filled, List.of());
    }
  }

  private void putBounds(String[] cells, int valueColumn, ToDoubleFunction<double[][]> pick) {
    for (int side = 0; side < bounds.size(); side++) {
      double value = pick.applyAsDouble(bounds.get(side));
      cells[mark + 1 + valueColumn * bounds.size() + side] =
          Double.isNaN(value) ? "" : Labels.of(value);
    }
  }

  private void put(
      String[] cells, int valueColumn, double value, boolean wasGap, List<String> filled) {
    int position = table.valuePositions()[valueColumn];
    cells[position] = Labels.of(value);
    if (wasGap) {
      filled.add(table.header.names().get(position));
    }
  }

  private String marked(List<String> columns) {
    return table.wide ? String.join(";", columns) : Boolean.toString(!columns.isEmpty());
  }

  private void write(String[] cells, List<String> filled, List<String> doubted) {
    cells[mark] = marked(filled);
    if (suspects.isPresent()) {
      cells[width - 1] = marked(doubted);
    }
    try {
      out.row(List.of(cells));
    } catch (IOException e) {
      failedWrite = e;
      throw new UncheckedIOException(e);
    }
  }

  void rethrowFailedWrite() throws IOException {
    if (failedWrite != null) {
      throw failedWrite;
    }
  }
}
