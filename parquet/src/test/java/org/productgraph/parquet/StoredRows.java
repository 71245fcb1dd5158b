package org.productgraph.parquet;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.productgraph.format.TableReader;
import org.productgraph.parquet.internal.ParquetReader;
import org.productgraph.plugin.Arguments;

/** What the reader passes on from a file: each cell as a String or a Double. */
final class StoredRows implements TableReader.Sink {
  final List<List<Object>> rows = new ArrayList<>();
  final List<String> notes = new ArrayList<>();
  private List<Object> row = new ArrayList<>();

  /** Returns one of the files that MakeParquetFiles.java wrote. */
  static Path fixture(String name) {
    try {
      return Path.of(StoredRows.class.getResource(name).toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  static StoredRows of(String name) throws IOException {
    return of(fixture(name + ".parquet"));
  }

  static StoredRows of(Path file) throws IOException {
    StoredRows sink = new StoredRows();
    ParquetReader reader = new ParquetReader();
    reader.read(file, Arguments.of(reader, Map.of()), sink);
    return sink;
  }

  /** Returns the cells below a header. */
  List<Object> column(String name) {
    int column = rows.get(0).indexOf(name);
    return rows.stream().skip(1).map(cells -> cells.get(column)).toList();
  }

  @Override
  public void text(char[] characters, int offset, int length) {
    row.add(new String(characters, offset, length));
  }

  @Override
  public void number(double value) {
    row.add(value);
  }

  @Override
  public void endRow(long line) {
    rows.add(row);
    row = new ArrayList<>();
  }

  @Override
  public void note(String sentence) {
    notes.add(sentence);
  }
}
