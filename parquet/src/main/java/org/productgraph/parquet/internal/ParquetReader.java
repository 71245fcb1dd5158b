package org.productgraph.parquet.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.productgraph.format.TableReader;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.internal.BuiltIn;

/** Parquet. Every run loads this class, so all that needs a library is in {@link ParquetTable}. */
public final class ParquetReader extends BuiltIn implements TableReader {
  /** The signature and the start of a page header, which has control bytes from its first on. */
  private static final int START = 16;

  public ParquetReader() {
    super("parquet", "a Parquet file");
  }

  /** The signature is not enough, since text may begin with a column called PAR1 or PARENT. */
  @Override
  public boolean recognises(String name, byte[] head) {
    String start = new String(head, 0, Math.min(head.length, START), StandardCharsets.ISO_8859_1);
    if (!start.startsWith("PAR1") && !start.startsWith("PARE")) {
      return false;
    }
    return start.chars().anyMatch(c -> c < ' ' && !Character.isWhitespace(c));
  }

  @Override
  public void read(Path file, Arguments arguments, Sink sink) throws IOException {
    ParquetTable.read(file, sink);
  }
}
