package org.productgraph.io.internal.formats;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.OrderedDataType;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.productgraph.format.StoredArray;
import org.productgraph.graph.CellOrder;
import org.productgraph.internal.Require;
import org.productgraph.internal.Shape;
import org.productgraph.io.internal.InputFile;
import org.productgraph.plugin.Arguments;
import org.productgraph.run.Execution;

/** The variables of a MATLAB 7.3 file, which is HDF5 with every array's dimensions reversed. */
final class Hdf5Variables {
  private static final String SIGNATURE = "\u0089HDF";
  private static final int USER_BLOCK = 512;
  private static final Pattern NUMERIC = Pattern.compile("double|single|u?int\\d+|logical");

  private Hdf5Variables() {}

  static boolean isHdf5(byte[] head) {
    return InputFile.startsWith(head, "MATLAB 7.3")
        || (head.length > USER_BLOCK
            && InputFile.startsWith(Arrays.copyOfRange(head, USER_BLOCK, head.length), SIGNATURE));
  }

  static StoredArray open(Path path, Arguments arguments) throws IOException {
    try (HdfFile file = new HdfFile(path)) {
      Map<String, int[]> numeric = new TreeMap<>();
      for (Node node : file.getChildren().values()) {
        Attribute kind = node.getAttribute("MATLAB_class");
        if (kind != null
            && NUMERIC.matcher(first(kind).toString()).matches()
            && node.getAttribute("MATLAB_empty") == null) {
          numeric.put(node.getName(), shape(node));
        }
      }
      String name = Variables.choose(numeric, arguments);
      Node node = file.getChild(name);
      if (node instanceof Group group) {
        return sparse(group, shape(node));
      }
      Dataset data = (Dataset) node;
      Require.that(
          !data.isCompound(),
          "The variable '%s' is complex. Save its real part or its magnitude.",
          name);
      return dense(path, file.getUserBlockSize(), data);
    }
  }

  private static Object first(Attribute attribute) {
    Object data = attribute.getData();
    return data.getClass().isArray() ? Array.get(data, 0) : data;
  }

  private static int[] shape(Node node) {
    if (node instanceof Group group) {
      return new int[] {
        ((Number) first(node.getAttribute("MATLAB_sparse"))).intValue(),
        (int) ((Dataset) group.getChild("jc")).getSize() - 1
      };
    }
    int[] stored = ((Dataset) node).getDimensions();
    return IntStream.range(0, stored.length).map(d -> stored[stored.length - 1 - d]).toArray();
  }

  private static StoredArray dense(Path path, long userBlock, Dataset data) throws IOException {
    char kind =
        data.getDataType() instanceof FixedPoint integers ? (integers.isSigned() ? 'i' : 'u') : 'f';
    NumberType type =
        new NumberType(
            kind,
            data.getDataType().getSize(),
            ((OrderedDataType) data.getDataType()).getByteOrder());
    if (data instanceof ContiguousDataset stored) {
      return new RawArray(
          path,
          userBlock + stored.getDataAddress(),
          type,
          CellOrder.FIRST_FASTEST,
          shape(data),
          false);
    }
    return RawArray.unpacked(
        type,
        CellOrder.FIRST_FASTEST,
        shape(data),
        channel -> {
          if (data instanceof ChunkedDataset chunked) {
            unpack(chunked, type.bytes(), channel);
          } else {
            channel.write(((DatasetBase) data).getDataBuffer());
          }
        });
  }

  /** Writes each row of each chunk to its place, so that no more than a chunk is in memory. */
  private static void unpack(ChunkedDataset data, int bytes, FileChannel out) throws IOException {
    int[] sizes = data.getDimensions();
    int[] chunk = data.getChunkDimensions();
    int last = sizes.length - 1;
    long[] strides = CellOrder.LAST_FASTEST.strides(sizes);
    Shape chunks =
        new Shape(
            IntStream.rangeClosed(0, last)
                .map(d -> (sizes[d] + chunk[d] - 1) / chunk[d])
                .toArray());
    Shape inside = new Shape(chunk);
    for (int c = 0; c < chunks.cells(); c++) {
      Execution.checkInterrupted();
      int number = c;
      int[] corner =
          IntStream.rangeClosed(0, last)
              .map(d -> chunks.coordinate(number, d) * chunk[d])
              .toArray();
      byte[] values = data.getDecompressedChunk(corner);
      for (int start = 0; start < inside.cells(); start += chunk[last]) {
        long position = 0;
        boolean within = true;
        for (int d = 0; d <= last; d++) {
          within &= corner[d] + inside.coordinate(start, d) < sizes[d];
          position += (corner[d] + inside.coordinate(start, d)) * strides[d] * bytes;
        }
        ByteBuffer row =
            ByteBuffer.wrap(
                values,
                start * bytes,
                within ? Math.min(chunk[last], sizes[last] - corner[last]) * bytes : 0);
        while (row.hasRemaining()) {
          position += out.write(row, position);
        }
      }
    }
  }

  private static double[] numbers(Group group, String name) {
    Object flat = group.getChild(name) instanceof Dataset data ? data.getDataFlat() : new double[0];
    return flat instanceof double[] values
        ? values
        : IntStream.range(0, Array.getLength(flat))
            .mapToDouble(k -> ((Number) Array.get(flat, k)).doubleValue())
            .toArray();
  }

  private static StoredArray sparse(Group group, int[] shape) {
    double[] starts = numbers(group, "jc");
    double[] rows = numbers(group, "ir");
    double[] values = numbers(group, "data");
    return new StoredArray() {
      @Override
      public int[] shape() {
        return shape.clone();
      }

      @Override
      public CellOrder order() {
        return CellOrder.FIRST_FASTEST;
      }

      @Override
      public double get(long index) {
        int column = (int) (index / shape[0]);
        int at =
            Arrays.binarySearch(
                rows, (int) starts[column], (int) starts[column + 1], (double) (index % shape[0]));
        return at < 0 ? 0 : values[at];
      }

      @Override
      public void forEachNonZero(EntryVisitor visitor) {
        for (int column = 0; column < shape[1]; column++) {
          for (int at = (int) starts[column]; at < starts[column + 1]; at++) {
            visitor.visit((long) rows[at] + (long) column * shape[0], values[at]);
          }
        }
      }
    };
  }
}
