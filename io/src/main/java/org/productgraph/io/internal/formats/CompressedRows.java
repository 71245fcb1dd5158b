package org.productgraph.io.internal.formats;

import java.util.function.DoubleUnaryOperator;
import org.productgraph.format.StoredArray;
import org.productgraph.graph.CellOrder;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Require;
import org.productgraph.run.InvalidInputException;

/** Gathers the entries of a sparse matrix in memory, row by row. */
public final class CompressedRows {
  /** Receives an entry, with rows and columns counted from 0. */
  @FunctionalInterface
  public interface Visitor {
    void visit(long row, long column, double value);
  }

  /** Entries in any order, which can be visited more than once. */
  @FunctionalInterface
  public interface Entries {
    void forEach(Visitor visitor);
  }

  private static final String REMEDY = "Save a part of it.";

  private CompressedRows() {}

  /** Loads the positions at which the rows or columns of a compressed matrix begin. */
  public static long[] starts(StoredArray stored) {
    Memory.require(8.0 * stored.length(), "The index of the sparse matrix", REMEDY);
    long[] starts = new long[Math.toIntExact(stored.length())];
    stored.forEachNonZero((index, value) -> starts[(int) index] = (long) value);
    return starts;
  }

  /**
   * Counts the entries of each row, and then puts them in place.
   *
   * @param rounding gives a number in the precision that the values have
   */
  public static SparseMatrix of(int[] shape, Entries entries, DoubleUnaryOperator rounding) {
    double indexBytes = 16.0 * shape[0];
    Memory.require(indexBytes, "The index of the sparse matrix", REMEDY);
    long[] starts = new long[shape[0] + 1];
    entries.forEach(
        (row, column, value) -> {
          if (row < 0 || row >= shape[0] || column < 0 || column >= shape[1]) {
            throw new InvalidInputException(
                "An entry lies outside the sparse matrix, so the file is damaged. Save it again.");
          }
          starts[(int) row + 1]++;
        });
    for (int row = 0; row < shape[0]; row++) {
      starts[row + 1] += starts[row];
    }
    long count = starts[shape[0]];
    String remedy = "Save it with tocsr() or as HDF5, which are streamed.";
    Require.that(count <= Memory.LONGEST_ARRAY, "The matrix has %,d entries. %s", count, remedy);
    Memory.require(indexBytes + 16.0 * count, "The entries of the sparse matrix", remedy);
    double[] columns = new double[(int) count];
    double[] values = new double[(int) count];
    long[] next = starts.clone();
    entries.forEach(
        (row, column, value) -> {
          int at = (int) next[(int) row]++;
          columns[at] = (double) column;
          values[at] = value;
        });
    return new SparseMatrix(
        shape,
        CellOrder.LAST_FASTEST,
        starts,
        new Loaded(columns, DoubleUnaryOperator.identity()),
        new Loaded(values, rounding));
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Loaded(double[] values, DoubleUnaryOperator rounding) implements StoredArray {
    @Override
    public int[] shape() {
      return new int[] {values.length};
    }

    @Override
    public CellOrder order() {
      return CellOrder.LAST_FASTEST;
    }

    @Override
    public double get(long index) {
      return values[(int) index];
    }

    @Override
    public double asStored(double value) {
      return rounding.applyAsDouble(value);
    }
  }
}
