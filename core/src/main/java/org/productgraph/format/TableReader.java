package org.productgraph.format;

import java.io.IOException;
import java.nio.file.Path;
import org.productgraph.plugin.Arguments;
import org.productgraph.run.InvalidInputException;

/**
 * The extension point for formats that hold rows of cells. Finding the header, and making sense of
 * numbers, dates and gaps, is done for it, in the same way for every format.
 *
 * @since 0.1.0
 */
public interface TableReader extends FormatReader {
  /**
   * Passes every row to the sink, titles and header included.
   *
   * @throws IOException if the file cannot be read, or is damaged
   * @throws InvalidInputException if the arguments do not suit the file, or the sink refuses a row
   */
  void read(Path file, Arguments arguments, Sink sink) throws IOException;

  /**
   * Receives rows, cell by cell from the left.
   *
   * @since 0.1.0
   */
  interface Sink {
    /** Receives a cell as it was written. The array may be reused after the call. */
    void text(char[] characters, int offset, int length);

    /** Receives a cell that the file itself stores as a number. */
    void number(double value);

    /** Ends a row, which messages will call by this line number. */
    void endRow(long line);

    /** Receives a cell as it was written. */
    default void text(String cell) {
      text(cell.toCharArray(), 0, cell.length());
    }

    /** Hears which character separates the cells, which is a hint at the style of the numbers. */
    default void separatedBy(char delimiter) {}

    /** Hears a sentence for the user on a choice that the reader made. */
    default void note(String sentence) {}
  }
}
