package org.productgraph.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.signal.Axis;

/** The files that make_array_files.py writes. */
final class ArrayFiles {
  private ArrayFiles() {}

  static Path path(String name) {
    return Path.of("src/test/resources/org/productgraph/io/arrays", name);
  }

  static byte[] bytes(String name) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(path(name + ".gz")))) {
      return in.readAllBytes();
    }
  }

  static DataFile open(String name, ReadOptions options) {
    return DataFile.open(path(name + ".gz"), options);
  }

  static ReadOptions variable(String name) {
    return ReadOptions.defaults().withReaderArgument("variable", name);
  }

  /** Returns all values as one sample, last dimension fastest. */
  static double[] values(Path file, String variable) {
    try (DataFile data = DataFile.open(file, variable(variable).withSample("none"))) {
      return data.signals().sample(0);
    }
  }

  static List<String> axisNames(DataFile data) {
    return data.signals().axes().stream().map(Axis::name).toList();
  }
}
