package org.productgraph.io.internal.formats.xlsx;

/**
 * A cell that is not empty, as the sheet stores it.
 *
 * @param text its text; empty for a number, and for a formula without a result
 * @param number its number, or NaN
 * @param format what the number stands for
 * @param formula whether the content is the result of a formula
 */
record Cell(String text, double number, CellFormat format, boolean formula) {
  static final Cell EMPTY = ofText("", false);
  static final Cell NO_RESULT = ofText("", true);

  static Cell ofText(String text, boolean formula) {
    return new Cell(text, Double.NaN, CellFormat.GENERAL, formula);
  }

  boolean isNumber() {
    return !Double.isNaN(number);
  }

  boolean isEmpty() {
    return !formula && !isNumber() && text.isBlank();
  }

  boolean lacksResult() {
    return formula && !isNumber() && text.isEmpty();
  }

  boolean isTime() {
    return format.isTime() && Math.abs(number) < DateSystem.DAYS;
  }

  /** Returns a time to the millisecond, which is as fine as spreadsheets go. */
  long millis() {
    return Math.round(number * DateSystem.DAY_MILLIS);
  }

  /** Returns a time in milliseconds, rounded to the second. */
  long wholeSecondMillis() {
    return 1000 * Math.floorDiv(millis() + 500, 1000);
  }
}
