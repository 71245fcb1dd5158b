package org.productgraph.parquet.internal;

import java.util.function.Function;
import java.util.function.LongFunction;

/** The way from the stored values of a column to its cells. */
sealed interface CellType {
  /** Values of one bit, which are true or false. */
  record Flag() implements CellType {}

  /** Values of 4 or 8 bytes. Those of 4 arrive in the lower half, with anything in the upper. */
  record Word(int size, LongFunction<Cell> cell) implements CellType {}

  /** Strings of bytes, all of one size. */
  record Fixed(int size, Function<byte[], Cell> cell) implements CellType {}

  /** Strings of bytes, each with its own length. */
  record Varying(Function<byte[], Cell> cell) implements CellType {}
}
