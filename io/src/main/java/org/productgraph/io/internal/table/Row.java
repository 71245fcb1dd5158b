package org.productgraph.io.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.productgraph.format.TableReader;
import org.productgraph.io.internal.Labels;
import org.productgraph.io.internal.SheetSink;
import org.productgraph.run.InvalidInputException;

/** The cells of one row, in buffers that are reused for the next. */
public final class Row {
  /** A cell of unknown content holds this, which is no character of any text, and the reason. */
  private static final char UNKNOWN = '\uFFFF';

  private char[] characters = new char[256];
  private int[] ends = new int[16];

  /** NaN unless the file stores the cell as a number. */
  private double[] numbers = new double[16];

  private int count;
  private long line;
  private String source = "";
  private int blanksAbove;

  /** Returns a sink that assembles rows and passes on those that are not blank. */
  public static TableReader.Sink sink(
      Consumer<Row> rows, IntConsumer delimiter, Consumer<String> notes) {
    Row row = new Row();
    return new SheetSink() {
      @Override
      public void text(char[] cell, int offset, int length) {
        row.add(cell, offset, length, Double.NaN);
      }

      @Override
      public void number(double value) {
        char[] cell = Labels.of(value).toCharArray();
        row.add(cell, 0, cell.length, value);
      }

      @Override
      public void shown(String text, double value) {
        row.add(text.toCharArray(), 0, text.length(), value);
      }

      @Override
      public void unknown(String problem) {
        text(UNKNOWN + problem);
      }

      @Override
      public void endRow(long line) {
        row.line = line;
        if (row.width() > 0) {
          rows.accept(row);
          row.blanksAbove = 0;
        } else if (row.count > 1) {
          row.blanksAbove++;
        }
        row.count = 0;
      }

      @Override
      public void separatedBy(char character) {
        delimiter.accept(character);
      }

      @Override
      public void note(String sentence) {
        notes.accept(sentence);
      }
    };
  }

  private void add(char[] cell, int offset, int length, double number) {
    int from = offset;
    int to = offset + length;
    while (from < to && cell[from] <= ' ') {
      from++;
    }
    while (from < to && cell[to - 1] <= ' ') {
      to--;
    }
    int start = start(count);
    if (count == ends.length) {
      ends = Arrays.copyOf(ends, 2 * count);
      numbers = Arrays.copyOf(numbers, 2 * count);
    }
    if (start + to - from > characters.length) {
      characters = Arrays.copyOf(characters, 2 * (start + to - from));
    }
    System.arraycopy(cell, from, characters, start, to - from);
    numbers[count] = number;
    ends[count++] = start + to - from;
  }

  public long line() {
    return line;
  }

  /** Returns the name of the row's file if the table has several, and else nothing. */
  String source() {
    return source;
  }

  void setSource(String source) {
    this.source = source;
  }

  /** Returns how many rows of empty cells lay right above this one. Empty lines do not count. */
  int blanksAbove() {
    return blanksAbove;
  }

  /** Returns a row that outlasts the next one. */
  Row copy() {
    return select(IntStream.range(0, count).toArray());
  }

  /** Returns a new row of the cells at some positions. */
  Row select(int[] cells) {
    Row selected = new Row();
    for (int cell : cells) {
      selected.add(characters, start(cell), length(cell), storedNumber(cell));
    }
    selected.line = line;
    selected.source = source;
    selected.blanksAbove = blanksAbove;
    return selected;
  }

  /** Makes this text the last cell, at a position beyond all that are not empty. */
  void putLast(int position, String text) {
    count = Math.min(count, position);
    while (count < position) {
      add(characters, 0, 0, Double.NaN);
    }
    add(text.toCharArray(), 0, text.length(), Double.NaN);
  }

  /** Returns whether the cells are those of another row, whose last is at a known position. */
  boolean repeats(Row other, int last) {
    // Nearly every row differs in this one cell's length or first character.
    return length(last) == other.length(last)
        && characters[start(last)] == other.characters[other.start(last)]
        && texts().equals(other.texts());
  }

  /** Returns the number of cells, empty ones included. */
  public int count() {
    return count;
  }

  /** Returns the number of cells up to the last that is not empty. */
  public int width() {
    int width = count;
    while (width > 0 && length(width - 1) == 0) {
      width--;
    }
    return width;
  }

  char[] characters() {
    return characters;
  }

  int start(int cell) {
    return cell == 0 || cell > count ? 0 : ends[cell - 1];
  }

  /** Returns the length of a cell; cells beyond the row's end are empty. */
  int length(int cell) {
    return cell < count ? ends[cell] - start(cell) : 0;
  }

  boolean isUnknown(int cell) {
    return length(cell) > 0 && characters[start(cell)] == UNKNOWN;
  }

  /** Refuses a cell whose content is unknown, such as a formula that was never computed. */
  public void requireKnown(int cell) {
    if (isUnknown(cell)) {
      throw new InvalidInputException(text(cell).substring(1));
    }
  }

  /** Returns whether a cell is a number that is shown as hours and minutes. */
  public boolean isDuration(int cell) {
    return !Double.isNaN(storedNumber(cell)) && text(cell).contains(":");
  }

  public boolean isEmpty(int cell) {
    return length(cell) == 0 || (characters[start(cell)] > '~' && text(cell).isEmpty());
  }

  /** Reads a cell with a parser, which then has its value. */
  public NumberText.Form read(int cell, NumberText parser) {
    return parser.read(characters, start(cell), length(cell));
  }

  public double storedNumber(int cell) {
    return cell < count ? numbers[cell] : Double.NaN;
  }

  public String text(int cell) {
    return Labels.trim(new String(characters, start(cell), length(cell)));
  }

  public List<String> texts() {
    return IntStream.range(0, width()).mapToObj(this::text).toList();
  }
}
