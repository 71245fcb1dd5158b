package org.productgraph.io.internal.formats.csv;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.productgraph.format.TableReader;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.InputFile;
import org.productgraph.io.internal.formats.TextDecoder;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.Parameter;
import org.productgraph.plugin.internal.BuiltIn;

/** CSV and its relatives. It is the reader of any file that no other recognises. */
public final class DelimitedReader extends BuiltIn implements TableReader {
  private static final int PREVIEW = 1 << 16;
  private static final Pattern SPACE_AROUND_QUOTES =
      Pattern.compile("[,;\t|] +\"|\\w\" +[,;\t|\r\n]");

  public DelimitedReader() {
    super(
        "csv",
        "text with commas, semicolons or tabs between the cells",
        Parameter.optional("delimiter", "the character between cells, if it is not detected"),
        TextDecoder.ENCODING);
  }

  @Override
  public boolean recognises(String name, byte[] head) {
    return false;
  }

  @Override
  public void read(Path file, Arguments arguments, Sink sink) throws IOException {
    String preview = preview(file, arguments);
    Optional<Character> declared = Delimiters.declared(preview);
    char delimiter =
        arguments.has("delimiter")
            ? Delimiters.named(arguments.text("delimiter"))
            : declared.orElseGet(() -> Delimiters.detect(preview));
    sink.separatedBy(delimiter);
    Cells cells = new Cells(sink, delimiter == ' ');
    CsvReader.CsvReaderBuilder builder =
        CsvReader.builder()
            .fieldSeparator(delimiter)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .allowUnclosedQuote(false)
            .trimWhitespacesAroundQuotes(
                delimiter != ' ' && SPACE_AROUND_QUOTES.matcher(preview).find());
    try (Reader text = new TextDecoder(file, arguments, sink::note);
        CsvReader<Cells> rows = builder.build(cells, text)) {
      rows.skipLines(declared.isPresent() ? 1 : 0);
      for (Cells row : rows) {
        sink.endRow(row.line);
      }
    } catch (CsvParseException e) {
      // The parser wraps whatever the sink throws.
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      if (e.getCause() instanceof RuntimeException cause && !(cause instanceof CsvParseException)) {
        throw cause;
      }
      throw new IOException(
          Text.format(
              "The row that starts on line %d has a quote that is not closed, or text after a"
                  + " closing quote. If it is the last row, the file may be cut short.",
              cells.line),
          e);
    }
  }

  private static String preview(Path file, Arguments arguments) throws IOException {
    byte[] head = InputFile.head(file, PREVIEW);
    OtherFormats.refuse(head);
    String text = TextDecoder.preview(head);
    Require.that(
        arguments.has("encoding") || text.indexOf('\0') < 0,
        "This is neither text nor a format that pgl reads (`Registry.all` lists those). Save"
            + " a table as CSV, and an array as .npy or NetCDF.");
    return head.length < PREVIEW || text.lastIndexOf('\n') < 0
        ? text
        : text.substring(0, text.lastIndexOf('\n'));
  }

  /** Hands each field on as it is parsed, without making a string of it. */
  private static final class Cells extends CsvCallbackHandler<Cells> {
    private final Sink sink;
    private final boolean skipEmpty;
    private long line;
    private int count;

    Cells(Sink sink, boolean skipEmpty) {
      this.sink = sink;
      this.skipEmpty = skipEmpty;
    }

    @Override
    protected void beginRecord(long startingLine) {
      line = startingLine;
      count = 0;
    }

    @Override
    protected void addField(char[] buffer, int offset, int length, boolean quoted) {
      if (length > 0 || quoted || !skipEmpty) {
        count++;
        sink.text(buffer, offset, length);
      }
    }

    @Override
    protected Cells buildRecord() {
      return this;
    }

    @Override
    protected RecordType getRecordType() {
      return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
      return count;
    }

    @Override
    protected void setComment(char[] buffer, int offset, int length) {}

    @Override
    protected void setEmpty() {}
  }
}
