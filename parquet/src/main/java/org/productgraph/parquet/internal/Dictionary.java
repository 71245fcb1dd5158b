package org.productgraph.parquet.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.productgraph.internal.Memory;

/** The different values of a column in one row group, each decoded once. */
final class Dictionary {
  /** A number, a reference, and the head of an array of characters. */
  private static final int BYTES_PER_ENTRY = 8 + 8 + 16;

  private final char[] @Nullable [] texts;
  private final double[] numbers;

  Dictionary(CellType type, int size, Bytes page) {
    // Booleans are at most two, and every other value takes at least a byte.
    Damage.unless(size >= 0 && size <= page.remaining() + 1L, "a dictionary has too few values");
    Memory.require(
        (double) BYTES_PER_ENTRY * size + 2.0 * page.remaining(),
        "A dictionary of this file",
        ParquetTable.SMALLER_GROUPS);
    texts = new char[size][];
    numbers = new double[size];
    Supplier<Cell> cells = Encodings.plain(type, page);
    for (int k = 0; k < size; k++) {
      Cell cell = cells.get();
      texts[k] = cell.text();
      numbers[k] = cell.number();
    }
  }

  /** Returns the cells of a page of indices, whose first byte is their width. */
  Supplier<Cell> cells(Bytes page) {
    RunLengths indices = new RunLengths(page, (int) page.littleEndian(1));
    return () -> {
      long index = indices.getAsLong();
      Damage.unless(index < numbers.length, "a value is not in its dictionary");
      return new Cell(texts[(int) index], numbers[(int) index]);
    };
  }
}
