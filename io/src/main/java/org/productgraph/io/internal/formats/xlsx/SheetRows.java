package org.productgraph.io.internal.formats.xlsx;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The rows of a worksheet that are not empty, one at a time. */
final class SheetRows implements Closeable {
  private final Workbook book;
  private final XmlPart xml;
  private boolean more;
  private int lastRow;

  SheetRows(Workbook book, XmlPart xml) throws IOException {
    this.book = book;
    this.xml = xml;
    more = xml.nextChild(1, "sheetData");
  }

  /** Returns the next row, or null after the last. */
  @Nullable SheetRow next() throws IOException {
    while (more && xml.nextChild(2, "row")) {
      SheetRow row = readRow();
      if (row.width() > 0) {
        return row;
      }
    }
    more = false;
    return null;
  }

  /** A row or cell without a reference follows the one before it. */
  private SheetRow readRow() throws IOException {
    String number = xml.attribute("r");
    lastRow = number.isEmpty() ? lastRow + 1 : Integer.parseInt(number);
    SheetRow row = new SheetRow(lastRow);
    int column = -1;
    while (xml.nextChild(3, "c")) {
      String name = xml.attribute("r");
      column = name.isEmpty() ? Address.checkColumn(column + 1) : Address.of(name).column();
      Cell cell = readCell();
      if (!cell.isEmpty()) {
        row.set(column, cell);
      }
    }
    return row;
  }

  private Cell readCell() throws IOException {
    String type = xml.attribute("t");
    CellFormat format = book.format(xml.attribute("s"));
    boolean formula = false;
    String value = null;
    while (xml.nextChild(4)) {
      switch (xml.name()) {
        case "f" -> formula = true;
        case "v" -> value = XmlPart.unescape(xml.text());
        case "is" -> value = xml.richText();
        default -> {}
      }
    }
    if (value == null || value.isBlank()) {
      // A formula such as IF(A1="", "", A1) has a result, which is an empty text.
      boolean emptyText = value != null && (type.equals("str") || type.equals("inlineStr"));
      return formula && !emptyText ? Cell.NO_RESULT : Cell.EMPTY;
    }
    return switch (type) {
      case "", "n" -> number(value, format, formula);
      case "s" -> sharedText(value, formula);
      case "b" -> Cell.ofText(truth(value.strip()), formula);
      case "d" -> isoDate(value.strip(), format, formula);
      default -> Cell.ofText(value, formula);
    };
  }

  private static String truth(String value) {
    return switch (value) {
      case "0" -> "false";
      case "1" -> "true";
      default -> value;
    };
  }

  private Cell sharedText(String index, boolean formula) throws IOException {
    String text = book.sharedText(Integer.parseInt(index.strip()));
    return text.isBlank() ? Cell.EMPTY : Cell.ofText(text, formula);
  }

  /** Some programs write NaN or INF where a number belongs; the table makes sense of those. */
  private static Cell number(String value, CellFormat format, boolean formula) {
    try {
      double number = JavaDoubleParser.parseDouble(value);
      if (Double.isFinite(number)) {
        return new Cell("", number == 0 ? 0 : number, format, formula);
      }
      return Cell.ofText(value, formula);
    } catch (NumberFormatException e) {
      return Cell.ofText(value, formula);
    }
  }

  private Cell isoDate(String value, CellFormat format, boolean formula) {
    double days = book.dates().days(value);
    if (Double.isNaN(days)) {
      return Cell.ofText(value, formula);
    }
    CellFormat implied = value.contains("-") ? CellFormat.DATE : CellFormat.CLOCK;
    return new Cell("", days, format.isTime() ? format : implied, formula);
  }

  @Override
  public void close() throws IOException {
    xml.close();
  }
}
