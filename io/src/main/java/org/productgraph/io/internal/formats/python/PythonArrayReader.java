package org.productgraph.io.internal.formats.python;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.productgraph.format.ArrayReader;
import org.productgraph.format.StoredArray;
import org.productgraph.io.internal.FolderReader;
import org.productgraph.io.internal.Json;
import org.productgraph.io.internal.formats.RowMajorReader;
import org.productgraph.io.internal.formats.cf.Coordinate;
import org.productgraph.io.internal.formats.cf.Coordinates;
import org.productgraph.io.internal.formats.cf.LabelledArray;
import org.productgraph.io.internal.formats.numpy.NpyReader;
import org.productgraph.io.internal.formats.numpy.NpzReader;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.internal.BuiltIn;

/** A dense or a sparse array, with a name and labels for each dimension. */
public final class PythonArrayReader extends BuiltIn implements RowMajorReader, FolderReader {
  public PythonArrayReader() {
    super("python-array", "an array from the Python package");
  }

  /** Returns the description and the values. */
  @Override
  public List<Path> members(Path folder) {
    Path description = folder.resolve("productgraph-array.json");
    Path sparse = folder.resolve("values.npz");
    Path values = Files.exists(sparse) ? sparse : folder.resolve("values.npy");
    return Files.exists(description) ? List.of(description, values) : List.of();
  }

  @Override
  public StoredArray open(Path folder, Arguments arguments) throws IOException {
    List<Path> members = members(folder);
    List<Coordinate> coordinates = new ArrayList<>();
    for (Json.Fields key : Json.read(members.get(0)).list("keys", Json.Fields.class)) {
      // The package has made the labels distinct, so there is nothing to note.
      coordinates.add(
          Coordinates.ofNames(
              key.get("name", String.class), key.list("labels", String.class), new ArrayList<>()));
    }
    Path values = members.get(1);
    ArrayReader reader = values.endsWith("values.npz") ? new NpzReader() : new NpyReader();
    return new LabelledArray(
        reader.open(values, Arguments.of(reader, Map.of())), "values", Map.of(), coordinates);
  }
}
