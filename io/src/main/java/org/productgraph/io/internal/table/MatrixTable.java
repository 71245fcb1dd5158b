package org.productgraph.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.productgraph.format.TableReader;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.io.internal.LabelledMatrix;
import org.productgraph.io.internal.Labels;
import org.productgraph.io.options.ReadOptions;

/** Reads a table that holds a square matrix: once for its shape, and once for its cells. */
public final class MatrixTable {
  private final MatrixShape shape;
  private final NumberColumn numbers;
  private final List<String> rowLabels = new ArrayList<>();
  private final List<String> columnLabels = new ArrayList<>();

  /** The columns that have a cell which is not empty. */
  private final BitSet used = new BitSet();

  private int passed;
  private int rows;
  private int delimiter;

  private MatrixTable(MatrixShape shape, ReadOptions options) {
    this.shape = shape;
    numbers = new NumberColumn(options);
  }

  /** One pass of a format's reader over the file. */
  @FunctionalInterface
  public interface Pass {
    void into(TableReader.Sink sink) throws IOException;
  }

  public static LabelledMatrix read(Pass pass, ReadOptions options, Consumer<String> notes)
      throws IOException {
    MatrixShape whole = shapeOf(pass, 0, options);
    int margin = whole.margin();
    MatrixShape shape = margin == 0 ? whole : shapeOf(pass, margin, options);
    shape.settle(notes);
    LabelledMatrix.requireMemory(shape.rows(), shape.columns());
    MatrixTable table = new MatrixTable(shape, options);
    pass.into(
        Row.sink(row -> table.add(trimmed(row, margin)), found -> table.delimiter = found, notes));
    int[] places = table.placesOfRows();
    table.numbers.settle(options, table.delimiter);
    table.numbers.droppedFlags().ifPresent(notes);
    return new LabelledMatrix(table.rowLabels, table.columnLabels, table.entries(places));
  }

  private static MatrixShape shapeOf(Pass pass, int margin, ReadOptions options)
      throws IOException {
    MatrixShape shape = new MatrixShape(options);
    pass.into(Row.sink(row -> shape.add(trimmed(row, margin)), found -> {}, note -> {}));
    return shape;
  }

  /** Drops the margin, or the mark of the comment in which NumPy writes a header. */
  private static Row trimmed(Row row, int margin) {
    int start = row.text(0).equals("#") ? 1 : margin;
    return start == 0 ? row : row.select(IntStream.range(start, row.count()).toArray());
  }

  private void add(Row row) {
    passed++;
    if (passed <= shape.titles) {
      return;
    }
    if (shape.hasHeader && passed == shape.titles + 1) {
      addHeader(row);
      return;
    }
    if (shape.labelColumn >= 0) {
      row.requireKnown(shape.labelColumn);
      rowLabels.add(Labels.identity(row.text(shape.labelColumn)));
    }
    for (int k = 0; k < shape.columns(); k++) {
      int cell = shape.labelColumn == 0 ? k + 1 : k;
      numbers.add(row, cell, shape.hasHeader ? columnLabels.get(k) : Header.byPosition(cell));
      if (!row.isEmpty(cell)) {
        used.set(k);
      }
    }
    rows++;
  }

  private void addHeader(Row row) {
    IntStream.range(0, row.count()).forEach(row::requireKnown);
    int corner = shape.labelColumn == 0 && row.width() > shape.columns() ? 1 : 0;
    int labels = row.width() - (row.isEmpty(0) ? 1 : 0);
    Require.that(
        labels >= shape.columns(),
        "The header on line %d has %s, but the rows have up to %,d entries.",
        row.line(),
        Text.count(labels, "label"),
        shape.columns());
    for (int k = 0; k < shape.columns(); k++) {
      columnLabels.add(Labels.identity(row.text(corner + k)));
    }
    if (shape.labelColumn < 0) {
      columnLabels.set(0, columnLabels.get(0).replaceFirst("^# ", ""));
    }
  }

  /**
   * Returns the place of each row in the matrix. A row without label or entries never arrives, but
   * its column is empty too.
   */
  private int[] placesOfRows() {
    if (rowLabels.isEmpty() && rows < shape.columns() && rows == used.cardinality()) {
      return used.stream().toArray();
    }
    Require.that(
        rows == shape.columns(),
        "The matrix is not square: it has %s and %s%s.",
        Text.count(rows, "row"),
        Text.count(shape.columns(), "column"),
        shape.hasHeader || shape.labelColumn >= 0 ? ", apart from its labels" : "");
    return IntStream.range(0, rows).toArray();
  }

  private double[][] entries(int[] places) {
    int size = shape.columns();
    double[][] entries = new double[size][];
    for (int node = 0; node < size; node++) {
      entries[node] = Vectors.filled(size, Double.NaN);
    }
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < size; column++) {
        entries[places[row]][column] = numbers.get(row * size + column);
      }
    }
    return entries;
  }
}
