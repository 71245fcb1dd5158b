package org.productgraph.io.internal.formats.xlsx;

import java.util.ArrayList;
import java.util.List;

/** The cells of a row, up to the last that is not empty. Rows count from 1, and columns from 0. */
final class SheetRow {
  private final int number;
  private final List<Cell> cells = new ArrayList<>();

  SheetRow(int number) {
    this.number = number;
  }

  int number() {
    return number;
  }

  int width() {
    return cells.size();
  }

  Cell get(int column) {
    return column < cells.size() ? cells.get(column) : Cell.EMPTY;
  }

  boolean has(int column) {
    return !get(column).isEmpty();
  }

  void set(int column, Cell cell) {
    while (cells.size() <= column) {
      cells.add(Cell.EMPTY);
    }
    cells.set(column, cell);
  }

  /** Returns a cell's name, such as D52. */
  String address(int column) {
    StringBuilder letters = new StringBuilder();
    for (int rest = column; rest >= 0; rest = rest / 26 - 1) {
      letters.append((char) ('A' + rest % 26));
    }
    return letters.reverse().toString() + number;
  }
}
