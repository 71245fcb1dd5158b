package org.productgraph.io.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.OpenQuestion;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;

/** The values of a table, moved to their cells. A cell without a row is a gap. */
final class TableSignals implements Signals {
  private final Grid grid;
  private final double[][] samples;
  private final boolean sum;

  TableSignals(TableColumns table, Grid grid, List<String> aggregate) {
    this.sum = aggregate.contains("SUM");
    this.grid = grid;
    CellValues[] cells =
        Stream.generate(() -> new CellValues(grid.shape.cells(), aggregate))
            .limit(grid.samples())
            .toArray(CellValues[]::new);
    int width = table.valuePositions().length;
    for (int row = 0; row < table.rows(); row++) {
      for (int k = 0; k < width; k++) {
        if (!cells[grid.sample(row, k)].put(grid.cell(row, k), table.value(row, k))) {
          throw duplicate(table, row, k);
        }
      }
    }
    samples = Arrays.stream(cells).map(CellValues::values).toArray(double[][]::new);
  }

  private InvalidInputException duplicate(TableColumns table, int row, int column) {
    int width = table.valuePositions().length;
    int first = 0;
    while (grid.sample(first / width, first % width) != grid.sample(row, column)
        || grid.cell(first / width, first % width) != grid.cell(row, column)) {
      first++;
    }
    return new OpenQuestion(
        Text.format(
            "Lines %s and %s are duplicates: both give a value for %s. %s",
            table.lines.get(first / width),
            table.lines.get(row),
            grid.describe(row, column),
            CellValues.REMEDY),
        options -> options.withAggregate(ReadOptions.Aggregate.MEAN));
  }

  double get(int sample, int cell) {
    return samples[sample][cell];
  }

  @Override
  public List<Axis> axes() {
    return grid.axes;
  }

  @Override
  public int samples() {
    return samples.length;
  }

  @Override
  public void read(int sample, double[] into, int offset) {
    System.arraycopy(samples[sample], 0, into, offset, samples[sample].length);
  }

  /** Returns whether the rows of one cell were added up. */
  boolean isSum() {
    return sum;
  }
}
