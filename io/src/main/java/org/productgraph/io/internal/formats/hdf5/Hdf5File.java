package org.productgraph.io.internal.formats.hdf5;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.exceptions.HdfException;
import io.jhdf.exceptions.UnsupportedHdfException;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.VariableLength;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.productgraph.format.StoredArray;
import org.productgraph.graph.CellOrder;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.formats.CompressedRows;
import org.productgraph.io.internal.formats.NumberType;
import org.productgraph.io.internal.formats.OpenArrays;
import org.productgraph.io.internal.formats.RawArray;
import org.productgraph.io.internal.formats.SparseMatrix;
import org.productgraph.io.internal.formats.StoredText;
import org.productgraph.io.internal.formats.cf.Attributes;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;

/** An open HDF5 file. The arrays that it gives stay readable after it is closed. */
public final class Hdf5File {
  /** Work on a file while it is open. */
  public interface Use<T> {
    T apply(Hdf5File file) throws IOException;
  }

  private final Path path;
  private final HdfFile root;
  private final HeapValues heaps;

  private Hdf5File(Path path, HdfFile root) {
    this.path = path;
    this.root = root;
    heaps = new HeapValues(root.getHdfBackingStorage());
  }

  /** Opens a file for some work, and turns each failure of the parser into a message. */
  public static <T> T read(Path path, String format, Use<T> use) throws IOException {
    try (HdfFile root = open(path)) {
      long promised = root.getHdfBackingStorage().getSuperblock().getEndOfFileAddress();
      Require.that(
          promised <= Files.size(path),
          "The header promises %,d bytes, but the file has only %,d. It is cut short; save or copy"
              + " it again.",
          promised,
          Files.size(path));
      return use.apply(new Hdf5File(path, root));
    } catch (InvalidInputException | CancellationException | UncheckedIOException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      // jHDF follows a chain of blocks by recursion, and in a damaged file the chain may loop.
      Execution.checkInterrupted();
      throw refusal(format, e);
    }
  }

  /**
   * From a file, jHDF allocates whatever a size field says before it reads. From a memory map it
   * takes slices, so that a damaged size costs nothing; but a map holds only 2 GiB.
   */
  private static HdfFile open(Path path) throws IOException {
    try (FileChannel channel = FileChannel.open(path)) {
      return channel.size() > Integer.MAX_VALUE
          ? new HdfFile(path)
          : HdfFile.fromByteBuffer(channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size()));
    }
  }

  private static InvalidInputException refusal(String format, Throwable failure) {
    Throwable cause = rootCause(failure);
    String detail =
        Text.shortened(Objects.requireNonNullElse(cause.getMessage(), "unreadable data"));
    if (detail.startsWith("Unrecognized datatype version")) {
      return new InvalidInputException(
          "The file has booleans, records or complex numbers in HDF5's latest layout, which keeps"
              + " all of it from being read. Save it without libver='latest' in h5py, or without"
              + " those arrays.",
          failure);
    }
    // jHDF reports a type that it does not know as it reports damage.
    if (cause instanceof UnsupportedHdfException || detail.startsWith("Unrecognized data")) {
      return new InvalidInputException(
          Text.format(
              "The file uses a feature of HDF5 that is not supported (%s). Copy the array into a"
                  + " new file as an ordinary data set, or save it as .npy.",
              detail),
          failure);
    }
    return new InvalidInputException(
        Text.format(
            "This is not a whole %s file; it may be damaged or cut short. Save or copy it again"
                + " or, if other programs open it, save the array as .npy. (%s)",
            format, detail),
        failure);
  }

  private static Throwable rootCause(Throwable failure) {
    return failure.getCause() == null ? failure : rootCause(failure.getCause());
  }

  public Group root() {
    return root;
  }

  /** Returns the file's own attributes, or none if they are too long for jHDF, as histories are. */
  Attributes rootAttributes() {
    try {
      return attributes(root);
    } catch (HdfException e) {
      if (rootCause(e) instanceof UnsupportedHdfException) {
        return new Attributes();
      }
      throw e;
    }
  }

  /** Returns a group's members by name. */
  public static List<Node> members(Group group) {
    List<Node> members = new ArrayList<>(group.getChildren().values());
    for (Node member : members) {
      Require.that(
          member.getName().chars().noneMatch(Character::isISOControl),
          "The name %s has a control character. Rename it, or copy the file again.",
          Text.quoted(member.getName()));
    }
    members.sort(Comparator.comparing(Node::getName));
    return members;
  }

  /** Returns the attributes that hold numbers or text; several strings are joined by spaces. */
  public Attributes attributes(Node node) {
    Attributes attributes = new Attributes();
    for (Attribute attribute : node.getAttributes().values()) {
      if (attribute.isEmpty()) {
        continue;
      }
      Optional<NumberType> type = Hdf5Types.number(attribute.getDataType());
      if (type.isPresent()) {
        int length = Math.toIntExact(attribute.getSizeInBytes());
        attributes.put(attribute.getName(), type.get(), attribute.getBuffer().slice(0, length));
      } else if (Hdf5Types.isText(attribute.getDataType())) {
        attributes.put(attribute.getName(), String.join(" ", strings(attribute)));
      }
    }
    return attributes;
  }

  /** Returns the bytes of each of an attribute's values. */
  List<ByteBuffer> elements(Attribute attribute) {
    return elements(attribute.getDataType(), attribute.getBuffer(), attribute.getSize()).toList();
  }

  private Stream<ByteBuffer> elements(DataType type, ByteBuffer all, long count) {
    int width = type.getSize();
    Damage.unless(width > 0, "values have no valid size");
    return IntStream.range(0, Math.toIntExact(count))
        .mapToObj(k -> all.slice(k * width, width))
        .map(type instanceof VariableLength ? heaps::get : UnaryOperator.identity());
  }

  List<String> strings(Attribute attribute) {
    return elements(attribute).stream().map(StoredText::decode).toList();
  }

  List<String> strings(Dataset data, int[] shape) {
    return strings(data, shape, data.getDataType(), 0);
  }

  /** Returns the strings of a type that lie at an offset within each of a data set's values. */
  List<String> strings(Dataset data, int[] shape, DataType type, int offset) {
    StoredText.requireRoom(data.getName(), shape[0]);
    ByteBuffer all = bytes(data, shape);
    int width = data.getDataType().getSize();
    return IntStream.range(0, shape[0])
        .mapToObj(k -> all.slice(k * width + offset, type.getSize()))
        .flatMap(value -> elements(type, value, 1))
        .map(StoredText::decode)
        .toList();
  }

  static ByteBuffer bytes(Dataset data, int[] shape) {
    return new DatasetBytes((DatasetBase) data, shape).load();
  }

  /** Returns a data set's sizes. */
  public static int[] shape(Dataset data) {
    long[] sizes = data.getDimensionsAsLong();
    long[] limits = data.getMaxSize();
    for (int d = 0; d < sizes.length; d++) {
      Damage.unless(
          sizes[d] >= 0 && (limits[d] < 0 || sizes[d] <= limits[d]), "a size exceeds its limit");
      Require.that(
          sizes[d] <= Memory.LONGEST_ARRAY,
          "The variable %s has a dimension of %,d values; the limit is %,d.",
          Text.quoted(data.getName()),
          sizes[d],
          Memory.LONGEST_ARRAY);
    }
    return data.getDimensions();
  }

  public RawArray numbers(Dataset data) throws IOException {
    return numbers(data, shape(data), CellOrder.LAST_FASTEST);
  }

  /**
   * Opens a data set of numbers: in place if it is in one piece, and otherwise as a temporary copy.
   *
   * @param shape as for {@link DatasetBytes}
   * @param order {@code FIRST_FASTEST} to see it with its dimensions reversed
   */
  public RawArray numbers(Dataset data, int[] shape, CellOrder order) throws IOException {
    NumberType type =
        Hdf5Types.number(data.getDataType())
            .orElseThrow(() -> new HdfException(data.getName() + " does not hold numbers"));
    int[] seen = order == CellOrder.LAST_FASTEST ? shape : reversed(shape);
    if (data instanceof ContiguousDataset whole && !whole.isEmpty()) {
      Damage.unless(whole.getDataAddress() >= 0, "values lie outside the file");
      long start = root.getUserBlockSize() + whole.getDataAddress();
      return new RawArray(path, start, type, order, seen);
    }
    DatasetBytes bytes = new DatasetBytes((DatasetBase) data, shape);
    return RawArray.unpacked(
        type,
        order,
        seen,
        out -> bytes.copyTo(new MappedOutput(out, bytes.length(), bytes.fill())::put));
  }

  public static int[] reversed(int[] shape) {
    return IntStream.range(0, shape.length).map(d -> shape[shape.length - 1 - d]).toArray();
  }

  /**
   * Opens a sparse matrix whose three parts are members of a group, under these names. MATLAB
   * leaves out the last two if all values are zero.
   */
  public StoredArray sparse(
      Group group, int[] shape, CellOrder order, String starts, String places, String values)
      throws IOException {
    long[] lineStarts;
    try (RawArray stored = part(group, starts)) {
      lineStarts = CompressedRows.starts(stored);
    }
    try (OpenArrays open = new OpenArrays()) {
      StoredArray matrix =
          new SparseMatrix(
              shape,
              order,
              lineStarts,
              open.add(part(group, places)),
              open.add(part(group, values)));
      open.keep();
      return matrix;
    }
  }

  private RawArray part(Group group, String name) throws IOException {
    return group.getChild(name) instanceof Dataset data
        ? numbers(data)
        : new RawArray(path, 0, NumberType.DOUBLE, CellOrder.LAST_FASTEST, new int[] {0});
  }
}
