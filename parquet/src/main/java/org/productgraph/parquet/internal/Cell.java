package org.productgraph.parquet.internal;

import org.jspecify.annotations.Nullable;
import org.productgraph.format.TableReader;

/** A decoded value: text or, if it has none, a number. */
@SuppressWarnings("ArrayRecordComponent")
record Cell(char @Nullable [] text, double number) {
  static final Cell EMPTY = of("");

  /** A double holds any number of 15 digits, and tables write those without an exponent. */
  static final int EXACT_DIGITS = 15;

  private static final long EXACT_BELOW = (long) Math.pow(10, EXACT_DIGITS);

  static Cell of(String text) {
    return new Cell(text.toCharArray(), Double.NaN);
  }

  static Cell of(double number) {
    return new Cell(null, number);
  }

  /** Returns a long whole number as its digits, so that two ids never become one label. */
  static Cell ofWhole(long number) {
    return -EXACT_BELOW < number && number < EXACT_BELOW
        ? of((double) number)
        : of(Long.toString(number));
  }

  void passTo(TableReader.Sink sink) {
    if (text == null) {
      sink.number(number);
    } else {
      sink.text(text, 0, text.length);
    }
  }
}
