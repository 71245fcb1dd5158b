package org.productgraph.io.internal.formats.xlsx;

import java.io.IOException;

/** The place of a cell. Rows count from 1, and columns from 0. */
record Address(int row, int column) {
  /** Excel's last column is XFD. */
  private static final int COLUMNS = 16_384;

  /** Reads a name such as D52. */
  static Address of(String name) throws IOException {
    int letters = 0;
    int column = 0;
    while (letters < name.length() && name.charAt(letters) >= 'A' && column <= COLUMNS) {
      column = 26 * column + Character.toUpperCase(name.charAt(letters++)) - 'A' + 1;
    }
    return new Address(Integer.parseInt(name, letters, name.length(), 10), checkColumn(column - 1));
  }

  static int checkColumn(int column) throws IOException {
    if (column < 0 || column >= COLUMNS) {
      throw new IOException("a cell lies outside the columns A to XFD");
    }
    return column;
  }
}
