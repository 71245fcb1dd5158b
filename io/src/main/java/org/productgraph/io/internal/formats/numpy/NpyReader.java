package org.productgraph.io.internal.formats.numpy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.productgraph.format.StoredArray;
import org.productgraph.io.internal.InputFile;
import org.productgraph.io.internal.formats.RawArray;
import org.productgraph.io.internal.formats.RowMajorReader;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.internal.BuiltIn;

/** NumPy's .npy files, which are streamed. */
public final class NpyReader extends BuiltIn implements RowMajorReader {
  public NpyReader() {
    super("npy", "a NumPy array, streamed");
  }

  @Override
  public boolean recognises(String name, byte[] head) {
    return InputFile.startsWith(head, NpyHeader.MAGIC)
        || (name.endsWith(".npy") && !InputFile.startsWith(head, "PK"));
  }

  @Override
  public StoredArray open(Path file, Arguments arguments) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      NpyHeader header = NpyHeader.read(in);
      return new RawArray(file, header.length(), header.type(), header.order(), header.shape());
    }
  }
}
