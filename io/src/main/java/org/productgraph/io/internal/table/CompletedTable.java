package org.productgraph.io.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.productgraph.internal.Require;
import org.productgraph.io.internal.CsvOutput;
import org.productgraph.io.internal.Labels;
import org.productgraph.signal.Signals;

/**
 * Writes a table again with new values: its own rows in order, then those that were absent. The
 * column {@code imputed} marks what was a gap; in a wide table it lists the columns that were.
 */
final class CompletedTable {
  private final TableColumns table;
  private final Grid grid;
  private final TableSignals before;
  private final double[][] after;
  private final boolean wide;
  private final Writer out;
  private final BitSet[] written;
  private final AbsentRows absent;
  private int row;

  CompletedTable(
      TableColumns table,
      Grid grid,
      TableSignals before,
      Signals completed,
      boolean wide,
      Writer out)
      throws IOException {
    this.table = table;
    this.grid = grid;
    this.before = before;
    this.wide = wide;
    this.out = out;
    after =
        IntStream.range(0, completed.samples())
            .mapToObj(completed::sample)
            .toArray(double[][]::new);
    written = Stream.generate(BitSet::new).limit(after.length).toArray(BitSet[]::new);
    absent = new AbsentRows(table, grid);
    List<String> names = new ArrayList<>(table.header.names());
    String mark = "imputed";
    while (names.contains(mark)) {
      mark += "_";
    }
    names.add(mark);
    CsvOutput.row(out, names);
  }

  void copyRow(Row source) {
    Require.that(row < table.rows(), "The input changed while it was being used.");
    String[] cells =
        IntStream.range(0, table.header.names().size())
            .mapToObj(source::text)
            .toArray(String[]::new);
    absent.learn(row, cells);
    List<String> filled = new ArrayList<>();
    for (int k = 0; k < table.valuePositions().length; k++) {
      int sample = grid.sample(row, k);
      int cell = grid.cell(row, k);
      double own = table.value(row, k);
      // Rows that were aggregated keep their own readings, unless the cell's value has changed.
      boolean kept = !Double.isNaN(own) && after[sample][cell] == before.get(sample, cell);
      double value =
          kept ? own : before.isSum() ? shareOfSum(sample, cell, own) : after[sample][cell];
      if (!Double.isNaN(value)) {
        put(cells, k, value, Double.isNaN(own), filled);
      }
      written[sample].set(cell);
    }
    write(cells, filled);
    row++;
  }

  /** The first row of a cell takes the whole change, so that its rows add up to the new value. */
  private double shareOfSum(int sample, int cell, double own) {
    double old = before.get(sample, cell);
    if (written[sample].get(cell) || after[sample][cell] == old) {
      return own;
    }
    double others = Double.isNaN(old) ? 0 : Double.isNaN(own) ? old : old - own;
    return after[sample][cell] - others;
  }

  void addAbsentRows() {
    Map<List<String>, String[]> wideRows = new LinkedHashMap<>();
    for (int sample = 0; sample < after.length; sample++) {
      for (int cell = written[sample].nextClearBit(0);
          cell < after[sample].length;
          cell = written[sample].nextClearBit(cell + 1)) {
        int[] nodes = grid.nodes(sample, cell);
        Optional<String[]> labels = absent.labelsAt(nodes);
        int column = absent.valueColumnAt(nodes);
        if (labels.isPresent() && column >= 0) {
          String[] cells =
              wide
                  ? wideRows.computeIfAbsent(List.of(labels.get()), key -> labels.get())
                  : labels.get();
          List<String> filled = new ArrayList<>();
          put(cells, column, after[sample][cell], true, filled);
          if (!wide) {
            write(cells, filled);
          }
        }
      }
    }
    wideRows.values().forEach(cells -> write(cells, table.valueNames()));
  }

  private void put(
      String[] cells, int valueColumn, double value, boolean wasGap, List<String> filled) {
    int position = table.valuePositions()[valueColumn];
    cells[position] = Labels.of(value);
    if (wasGap) {
      filled.add(table.header.names().get(position));
    }
  }

  private void write(String[] cells, List<String> filled) {
    List<String> line = new ArrayList<>(List.of(cells));
    line.add(wide ? String.join(";", filled) : Boolean.toString(!filled.isEmpty()));
    try {
      CsvOutput.row(out, line);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
