package org.productgraph.io.internal.formats.matlab;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import org.productgraph.format.ArrayReader;
import org.productgraph.format.StoredArray;
import org.productgraph.format.Variable;
import org.productgraph.graph.CellOrder;
import org.productgraph.io.internal.Failures;
import org.productgraph.io.internal.InputFile;
import org.productgraph.io.internal.formats.Variables;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.internal.BuiltIn;

/**
 * MATLAB's .mat files. Arrays and the fields of structs are streamed; objects and cells are
 * skipped.
 */
public final class MatReader extends BuiltIn implements ArrayReader {
  public MatReader() {
    super("mat", "a MATLAB file, version 5 to 7.3", Variables.VARIABLE);
  }

  @Override
  public boolean recognises(String name, byte[] head) {
    return InputFile.startsWith(head, "MATLAB 5.0")
        || InputFile.startsWith(head, "MATLAB 7.3")
        || name.endsWith(".mat")
        || isVersion4(head);
  }

  /**
   * Version 4 has no signature. It starts with five integers: a type below 5,000, the rows, the
   * columns, 1 or 0 for complex or real, and the length of the name that follows, with its zero.
   */
  static boolean isVersion4(byte[] head) {
    int nameStart = 5 * Integer.BYTES;
    if (head.length <= nameStart) {
      return false;
    }
    // A name has at most 63 characters, so only the lowest byte of its length is not zero.
    ByteBuffer numbers =
        ByteBuffer.wrap(head).order(head[16] == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    int nameLength = numbers.getInt(16);
    return Integer.compareUnsigned(numbers.getInt(0), 5000) < 0
        && Integer.compareUnsigned(numbers.getInt(12), 1) <= 0
        && nameLength >= 2
        && nameLength <= Math.min(64, head.length - nameStart)
        && Character.isLetter(head[nameStart])
        && head[nameStart + nameLength - 1] == 0;
  }

  @Override
  public CellOrder convention() {
    return CellOrder.FIRST_FASTEST;
  }

  @Override
  public List<Variable> variables(Path file) throws IOException {
    if (Hdf5Variables.isHdf5(file)) {
      return Hdf5Variables.variables(file);
    }
    return Failures.parsing("MATLAB", () -> Mat5File.of(file).contents(true).variables());
  }

  @Override
  public StoredArray open(Path file, Arguments arguments) throws IOException {
    if (Hdf5Variables.isHdf5(file)) {
      return Hdf5Variables.open(file, arguments);
    }
    return Failures.parsing("MATLAB", () -> openVersion5(Mat5File.of(file), arguments));
  }

  private static StoredArray openVersion5(Mat5File file, Arguments arguments) throws IOException {
    // To list the fields of a struct is to unpack it, which a named array beside it is spared.
    Mat5Contents contents = file.contents(false);
    if (!arguments.has("variable") || !contents.hasArray(arguments.text("variable"))) {
      contents = file.contents(true);
    }
    Variables variables = new Variables(contents.variables(), arguments);
    return variables.describe(contents.array(variables.name()).open(file));
  }
}
