package org.productgraph.io.internal.formats.hdf5;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.productgraph.format.StoredArray;
import org.productgraph.format.Variable;
import org.productgraph.io.internal.InputFile;
import org.productgraph.io.internal.formats.RowMajorReader;
import org.productgraph.io.internal.formats.Variables;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.internal.BuiltIn;

/**
 * HDF5 files, which are streamed: plain ones, NetCDF 4, AnnData and 10x Genomics, but not MATLAB's.
 */
public final class Hdf5Reader extends BuiltIn implements RowMajorReader {
  private static final String SIGNATURE = "\u0089HDF\r\n\u001a\n";

  /** The signature may follow a user block, whose length is a power of two from this on. */
  private static final int SHORTEST_USER_BLOCK = 512;

  public Hdf5Reader() {
    super("hdf5", "an HDF5, NetCDF 4, AnnData or 10x file, streamed", Variables.VARIABLE);
  }

  @Override
  public boolean recognises(String name, byte[] head) {
    if (InputFile.startsWith(head, "MATLAB") || name.endsWith(".mat")) {
      return false;
    }
    String text = new String(head, StandardCharsets.ISO_8859_1);
    for (int at = 0; at < head.length; at = Math.max(SHORTEST_USER_BLOCK, 2 * at)) {
      if (text.startsWith(SIGNATURE, at)) {
        return true;
      }
    }
    // A long user block hides the signature, and ends in zeros unless it is full.
    return (name.endsWith(".h5") || name.endsWith(".hdf5")) && text.endsWith("\0\0");
  }

  @Override
  public List<Variable> variables(Path path) throws IOException {
    return Hdf5File.read(
        path,
        "HDF5",
        file -> {
          if (AnnData.isOne(file)) {
            return new AnnData(file).variables();
          }
          List<Variable> matrices = new TenxFile(file).variables();
          return matrices.isEmpty() ? Hdf5Contents.of(file).variables() : matrices;
        });
  }

  @Override
  public StoredArray open(Path path, Arguments arguments) throws IOException {
    return Hdf5File.read(
        path,
        "HDF5",
        file -> {
          if (AnnData.isOne(file)) {
            return new AnnData(file).open(arguments);
          }
          TenxFile tenx = new TenxFile(file);
          return tenx.has(arguments) ? tenx.open(arguments) : Hdf5Contents.of(file).open(arguments);
        });
  }
}
