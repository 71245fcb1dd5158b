package org.productgraph.io.internal.table;

import java.util.Arrays;
import java.util.List;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;

/** The values of a table, moved to their cells. A cell without a row is a gap. */
final class TableSignals implements Signals {
  private final Grid grid;
  private final double[][] samples;

  TableSignals(TableColumns table, Grid grid, List<String> aggregate) {
    this.grid = grid;
    samples = new double[grid.samples()][];
    Arrays.setAll(samples, t -> Vectors.filled(grid.shape.cells(), Double.NaN));
    if (aggregate.isEmpty()) {
      place(table);
    } else {
      combine(table, aggregate.contains("MEAN"));
    }
  }

  private void place(TableColumns table) {
    int cells = grid.shape.cells();
    long[] taken = new long[(int) ((long) cells * samples.length / 64) + 1];
    int width = table.valuePositions().length;
    for (int row = 0; row < table.rows(); row++) {
      for (int k = 0; k < width; k++) {
        int sample = grid.sample(row, k);
        int cell = grid.cell(row, k);
        long place = (long) sample * cells + cell;
        if ((taken[(int) (place >> 6)] & (1L << place)) != 0) {
          throw duplicate(table, row, k);
        }
        taken[(int) (place >> 6)] |= 1L << place;
        samples[sample][cell] = table.value(row, k);
      }
    }
  }

  private InvalidInputException duplicate(TableColumns table, int row, int column) {
    int width = table.valuePositions().length;
    int first = 0;
    while (grid.sample(first / width, first % width) != grid.sample(row, column)
        || grid.cell(first / width, first % width) != grid.cell(row, column)) {
      first++;
    }
    return new InvalidInputException(
        Text.format(
            "Lines %d and %d are duplicates: both give a value for %s. If they are repeats, add the"
                + " column that tells them apart to --sample; to combine them, give --aggregate"
                + " mean or --aggregate sum.",
            table.lines.get(first / width), table.lines.get(row), grid.describe(row, column)));
  }

  private void combine(TableColumns table, boolean mean) {
    int[][] counts = new int[samples.length][grid.shape.cells()];
    for (int row = 0; row < table.rows(); row++) {
      for (int k = 0; k < table.valuePositions().length; k++) {
        double value = table.value(row, k);
        if (!Double.isNaN(value)) {
          int sample = grid.sample(row, k);
          int cell = grid.cell(row, k);
          samples[sample][cell] =
              counts[sample][cell]++ == 0 ? value : samples[sample][cell] + value;
        }
      }
    }
    for (int t = 0; mean && t < samples.length; t++) {
      for (int cell = 0; cell < counts[t].length; cell++) {
        samples[t][cell] /= counts[t][cell];
      }
    }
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
}
