package org.productgraph.io.internal.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.productgraph.format.ArrayReader;
import org.productgraph.format.StoredArray;
import org.productgraph.graph.CellOrder;
import org.productgraph.internal.Require;
import org.productgraph.io.internal.Failures;
import org.productgraph.io.internal.InputFile;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.Parameter;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;

/** MATLAB's .mat files. The chosen variable is loaded; objects, cells and structs are skipped. */
public final class MatReader implements ArrayReader {
  private static final int HEADER_BYTES = 128;

  @Override
  public String name() {
    return "mat";
  }

  @Override
  public String description() {
    return "a MATLAB file, version 5 to 7.3";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Variables.VARIABLE);
  }

  @Override
  public boolean recognises(String name, byte[] head) {
    return InputFile.startsWith(head, "MATLAB 5.0")
        || InputFile.startsWith(head, "MATLAB 7.3")
        || name.endsWith(".mat");
  }

  @Override
  public CellOrder convention() {
    return CellOrder.FIRST_FASTEST;
  }

  @Override
  public StoredArray open(Path file, Arguments arguments) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      if (Hdf5Variables.isHdf5(in.readNBytes(1024))) {
        return Failures.parsing("MATLAB 7.3", () -> Hdf5Variables.open(file, arguments));
      }
    }
    checkElements(file);
    return Failures.parsing(
        "MATLAB",
        () -> {
          Map<String, int[]> numeric = new LinkedHashMap<>();
          load(file, numeric, "");
          String name = Variables.choose(numeric, arguments);
          Matrix matrix = load(file, numeric, name).getMatrix(name);
          Require.that(
              !matrix.isComplex(),
              "The variable '%s' is complex. Save its real part or its magnitude.",
              name);
          return new Loaded(matrix);
        });
  }

  /**
   * Walks the top-level elements, because the library stops in silence where a file is cut short.
   */
  private static void checkElements(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      ByteBuffer mark = ByteBuffer.allocate(2);
      channel.read(mark, HEADER_BYTES - 2);
      boolean little = InputFile.startsWith(mark.array(), "IM");
      Require.that(
          little || InputFile.startsWith(mark.array(), "MI"),
          "This is not a MATLAB file of version 5 or later. Save it with -v7.");
      for (long position = HEADER_BYTES; position < channel.size(); ) {
        ByteBuffer tag =
            ByteBuffer.allocate(8).order(little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        channel.read(tag, position);
        position += 8 + Integer.toUnsignedLong(tag.getInt(4));
        Require.that(
            position <= channel.size(),
            "A variable promises to end at byte %,d, but the file has only %,d. It is cut short;"
                + " save or copy it again.",
            position,
            channel.size());
      }
    }
  }

  /** Notes the shape of each numeric variable, and loads the one of this name. */
  private static MatFile load(Path file, Map<String, int[]> numeric, String wanted)
      throws IOException {
    try (Source source = Sources.openStreamingFile(file.toFile())) {
      return Mat5.newReader(source)
          .disableSubsystemProcessing()
          .setEntryFilter(
              entry -> {
                boolean isNumeric =
                    entry.getType().id() >= MatlabType.Sparse.id()
                        && entry.getType().id() <= MatlabType.UInt64.id()
                        && !entry.getName().isEmpty();
                if (isNumeric) {
                  numeric.put(entry.getName(), entry.getDimensions());
                }
                return isNumeric && entry.getName().equals(wanted);
              })
          .readMat();
    }
  }

  private record Loaded(Matrix matrix) implements StoredArray {
    @Override
    public int[] shape() {
      return matrix.getDimensions().clone();
    }

    @Override
    public CellOrder order() {
      return CellOrder.FIRST_FASTEST;
    }

    @Override
    public double get(long index) {
      int rows = matrix.getNumRows();
      return matrix instanceof Sparse
          ? matrix.getDouble((int) (index % rows), (int) (index / rows))
          : matrix.getDouble((int) index);
    }

    @Override
    public void forEachNonZero(EntryVisitor visitor) {
      if (matrix instanceof Sparse sparse) {
        sparse.forEach(
            (row, column, real, imaginary) ->
                visitor.visit(row + (long) column * sparse.getNumRows(), real));
      } else {
        StoredArray.super.forEachNonZero(visitor);
      }
    }

    @Override
    public void close() throws IOException {
      matrix.close();
    }
  }
}
