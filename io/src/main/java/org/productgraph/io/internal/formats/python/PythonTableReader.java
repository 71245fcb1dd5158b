package org.productgraph.io.internal.formats.python;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.productgraph.format.StoredArray;
import org.productgraph.format.TableReader;
import org.productgraph.io.internal.FolderReader;
import org.productgraph.io.internal.Json;
import org.productgraph.io.internal.Labels;
import org.productgraph.io.internal.formats.numpy.NpyReader;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.internal.BuiltIn;

/** A long table. Each row has a value, and for each key a code, which is the place of its label. */
public final class PythonTableReader extends BuiltIn implements TableReader, FolderReader {
  public PythonTableReader() {
    super("python-table", "a table from the Python package");
  }

  /** Returns the description, the codes and the values. */
  @Override
  public List<Path> members(Path folder) {
    List<Path> members =
        Stream.of("productgraph-table.json", "codes.npy", "values.npy")
            .map(folder::resolve)
            .toList();
    return Files.exists(members.get(0)) ? members : List.of();
  }

  @Override
  public void read(Path folder, Arguments arguments, Sink sink) throws IOException {
    List<Path> members = members(folder);
    Json.Fields description = Json.read(members.get(0));
    List<Json.Fields> keys = description.list("keys", Json.Fields.class);
    keys.forEach(key -> sink.text(key.get("name", String.class)));
    sink.text(description.get("value", String.class));
    sink.endRow(1);
    List<List<String>> labels = keys.stream().map(key -> key.list("labels", String.class)).toList();
    try (StoredArray codes = new NpyReader().open(members.get(1), arguments);
        StoredArray values = new NpyReader().open(members.get(2), arguments)) {
      // As in Parquet, a float stands for its shortest decimal, so that it matches a gap's marker.
      boolean single = values.asStored(0.1) != 0.1;
      long rows = values.length();
      for (long row = 0; row < rows; row++) {
        for (int key = 0; key < keys.size(); key++) {
          sink.text(labels.get(key).get((int) codes.get(row * keys.size() + key)));
        }
        double value = values.get(row);
        sink.number(single ? Labels.shortest((float) value) : value);
        sink.endRow(row + 2);
      }
    }
  }
}
