package org.productgraph.io.internal;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Writes RFC 4180 CSV with line feeds, in which text never becomes a formula. */
public final class CsvOutput {
  /** Other programs take a semicolon for a delimiter, and drop spaces at the ends of a cell. */
  private static final QuoteStrategy QUOTES =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int column, String text) {
          for (int k = 0; k < text.length(); k++) {
            if (text.charAt(k) == ';' || text.charAt(k) < ' ') {
              return true;
            }
          }
          return !text.equals(text.strip());
        }
      };

  private final CsvWriter csv;

  public CsvOutput(Writer out) {
    // The files have no comments, so a leading # needs no quotes.
    csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(QUOTES)
            .commentCharacter('\0')
            .bufferSize(0)
            .build(out);
  }

  public void row(List<String> cells) throws IOException {
    String[] fields = new String[cells.size()];
    Arrays.setAll(fields, k -> Labels.defuse(cells.get(k)));
    try {
      csv.writeRecord(fields);
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }
}
