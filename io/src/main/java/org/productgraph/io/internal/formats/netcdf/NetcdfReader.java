package org.productgraph.io.internal.formats.netcdf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.productgraph.format.StoredArray;
import org.productgraph.format.Variable;
import org.productgraph.io.internal.InputFile;
import org.productgraph.io.internal.formats.RowMajorReader;
import org.productgraph.io.internal.formats.Variables;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.internal.BuiltIn;

/** NetCDF 3 files, which are streamed. NetCDF 4 is HDF5, and is read as that. */
public final class NetcdfReader extends BuiltIn implements RowMajorReader {
  public NetcdfReader() {
    super("netcdf", "a NetCDF 3 file, streamed", Variables.VARIABLE);
  }

  @Override
  public boolean recognises(String name, byte[] head) {
    return InputFile.startsWith(head, "CDF\1")
        || InputFile.startsWith(head, "CDF\2")
        || InputFile.startsWith(head, "CDF\5");
  }

  @Override
  public List<Variable> variables(Path file) throws IOException {
    return NetcdfHeader.read(file).variables();
  }

  @Override
  public StoredArray open(Path file, Arguments arguments) throws IOException {
    return NetcdfHeader.read(file).open(arguments);
  }
}
