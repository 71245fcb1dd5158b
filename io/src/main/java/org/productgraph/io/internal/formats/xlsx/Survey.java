package org.productgraph.io.internal.formats.xlsx;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.productgraph.internal.Memory;

/**
 * What only a whole sheet shows about single cells. It costs a pass over the sheet, so it is made
 * when the first cell in doubt turns up.
 *
 * @param hasResults whether any formula has a stored result other than 0
 * @param needsSubseconds whether rounding to the second would make two rows alike in a time and in
 *     all their texts
 */
record Survey(boolean hasResults, boolean needsSubseconds) {
  /** The times in one column of the rows whose texts have one hash code. */
  private record Series(int column, int texts) {}

  /** A series with its last time, and their entry in a hash map. */
  private static final int BYTES_PER_SERIES = 112;

  static Survey of(SheetRows rows) throws IOException {
    boolean hasResults = false;
    boolean needsSubseconds = false;
    Map<Series, Cell> lastTimes = new HashMap<>();
    for (SheetRow row = rows.next(); row != null; row = rows.next()) {
      int texts = hashOfTexts(row);
      for (int column = 0; column < row.width(); column++) {
        Cell cell = row.get(column);
        hasResults |= cell.formula() && !cell.lacksResult() && cell.number() != 0;
        if (cell.isTime() && !needsSubseconds) {
          Cell last = lastTimes.put(new Series(column, texts), cell);
          needsSubseconds = last != null && shareOnlyTheSecond(last, cell);
        }
      }
      Memory.require(
          (double) BYTES_PER_SERIES * lastTimes.size(),
          "The times in the sheet",
          "Save the table as CSV.");
    }
    return new Survey(hasResults, needsSubseconds);
  }

  private static int hashOfTexts(SheetRow row) {
    int hash = 0;
    for (int column = 0; column < row.width(); column++) {
      String text = row.get(column).text();
      if (!text.isEmpty()) {
        hash = 8191 * hash + text.hashCode();
      }
    }
    return hash;
  }

  private static boolean shareOnlyTheSecond(Cell one, Cell other) {
    return one.wholeSecondMillis() == other.wholeSecondMillis() && one.millis() != other.millis();
  }
}
