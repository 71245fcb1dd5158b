package org.productgraph.io.internal.formats.netcdf;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Require;
import org.productgraph.io.internal.formats.NumberType;
import org.productgraph.io.internal.formats.StoredText;
import org.productgraph.io.internal.formats.cf.Attributes;
import org.productgraph.io.internal.formats.cf.CfDataset;
import org.productgraph.io.internal.formats.cf.Field;

/** Parses the header of a NetCDF 3 file: classic, with 64-bit offsets, or with 64-bit data. */
final class NetcdfHeader {
  /** The limit of the NetCDF library, NC_MAX_VAR_DIMS. */
  private static final int MOST_DIMENSIONS = 1024;

  /** The types by their codes from 1, as NumPy spells them; S1 is a character. */
  private static final List<String> TYPES =
      List.of("i1", "S1", "i2", "i4", "f4", "f8", "u1", "u2", "u4", "i8", "u8");

  private final Path file;
  private final DataInputStream in;
  private final long fileSize;
  private final int version;
  private final List<String> dimensionNames = new ArrayList<>();
  private final List<Integer> dimensionSizes = new ArrayList<>();

  private NetcdfHeader(Path file, DataInputStream in) throws IOException {
    this.file = file;
    this.in = in;
    fileSize = Files.size(file);
    version = in.readInt() & 255;
  }

  static CfDataset read(Path file) throws IOException {
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      return new NetcdfHeader(file, in).dataset();
    }
  }

  private CfDataset dataset() throws IOException {
    long records = version == 5 ? in.readLong() : in.readInt();
    for (long k = listLength(ClassicFormat.DIMENSIONS); k > 0; k--) {
      dimensionNames.add(name());
      dimensionSizes.add(dimensionSize(count()));
    }
    Attributes global = attributes();
    List<NetcdfField> declared = new ArrayList<>();
    for (long k = listLength(ClassicFormat.VARIABLES); k > 0; k--) {
      declared.add(variable());
    }
    List<NetcdfField> inRecords = declared.stream().filter(NetcdfHeader::inRecords).toList();
    long recordBytes = recordBytes(inRecords);
    // A writer that could not go back to the header leaves -1, and the file's size tells.
    if (records == -1) {
      records = inRecords.isEmpty() ? 0 : (fileSize - inRecords.get(0).start()) / recordBytes;
    }
    require(records >= 0);
    List<Field> fields = new ArrayList<>();
    long stride = inRecords.size() > 1 ? recordBytes : 0;
    for (NetcdfField variable : declared) {
      fields.add(
          inRecords(variable) ? variable.withRecords(dimensionSize(records), stride) : variable);
    }
    return new CfDataset(fields, global);
  }

  private static boolean inRecords(NetcdfField declared) {
    return declared.shape().length > 0 && declared.shape()[0] == 0;
  }

  /** Returns the size of one record's values, or of all if the variable has no records. */
  private static double bytes(NetcdfField declared) {
    return Arrays.stream(declared.shape())
        .asDoubleStream()
        .reduce(declared.type().bytes(), (a, b) -> a * Math.max(1, b));
  }

  /** Each variable's part of a record is padded to four bytes, unless it is the only one. */
  private static long recordBytes(List<NetcdfField> inRecords) {
    return inRecords.size() == 1
        ? (long) bytes(inRecords.get(0))
        : (long) inRecords.stream().mapToDouble(v -> 4 * Math.ceil(bytes(v) / 4)).sum();
  }

  private static int dimensionSize(long size) {
    Require.that(
        size <= Memory.LONGEST_ARRAY,
        "The header promises a dimension of %,d values; the limit is %,d.",
        size,
        Memory.LONGEST_ARRAY);
    return (int) size;
  }

  /** Reads a variable as the header declares it. The record dimension has the size 0 here. */
  private NetcdfField variable() throws IOException {
    String name = name();
    long rank = count();
    require(rank <= MOST_DIMENSIONS);
    int[] shape = new int[(int) rank];
    List<Field.Dimension> dimensions = new ArrayList<>();
    for (int d = 0; d < rank; d++) {
      long id = count();
      require(id < dimensionNames.size());
      String dimension = dimensionNames.get((int) id);
      dimensions.add(new Field.Dimension(dimension, dimension));
      shape[d] = dimensionSizes.get((int) id);
      require(d == 0 || shape[d] > 0);
    }
    Attributes attributes = attributes();
    NumberType type = type();
    long size = count();
    long start = version == 1 ? in.readInt() : in.readLong();
    NetcdfField variable =
        new NetcdfField(name, dimensions, shape, attributes, type, file, start, 0);
    // The stated size is redundant, and overflows at 4 GiB. SciPy states 0 if there is no record.
    require(
        start >= 0
            && (size == 0 || bytes(variable) >= 0x1p31 || Math.abs(size - bytes(variable)) < 4));
    return variable;
  }

  private Attributes attributes() throws IOException {
    Attributes attributes = new Attributes();
    for (long k = listLength(ClassicFormat.ATTRIBUTES); k > 0; k--) {
      String name = name();
      NumberType type = type();
      ByteBuffer bytes = padded(count(), type.bytes());
      if (type.kind() == NetcdfField.CHARACTER) {
        attributes.put(name, StoredText.decode(bytes));
      } else {
        attributes.put(name, type, bytes);
      }
    }
    return attributes;
  }

  private NumberType type() throws IOException {
    int code = in.readInt();
    require(code >= 1 && code <= TYPES.size());
    String type = TYPES.get(code - 1);
    return new NumberType(type.charAt(0), type.charAt(1) - '0', ByteOrder.BIG_ENDIAN);
  }

  private long listLength(int expectedTag) throws IOException {
    int tag = in.readInt();
    long length = count();
    require(tag == expectedTag || (tag == 0 && length == 0));
    return length;
  }

  private String name() throws IOException {
    String name = StoredText.decode(padded(count(), 1));
    require(!name.isBlank() && name.chars().noneMatch(Character::isISOControl));
    return name;
  }

  private ByteBuffer padded(long count, int width) throws IOException {
    if (count > fileSize / width) {
      throw new EOFException();
    }
    require(count * width <= Memory.LONGEST_ARRAY);
    // Bytes become doubles, which take eight times the room.
    Memory.require(9.0 * count * width, "An attribute of the file", "");
    byte[] bytes = new byte[(int) (count * width)];
    in.readFully(bytes);
    in.skipNBytes(ClassicFormat.padding(bytes.length));
    return ByteBuffer.wrap(bytes);
  }

  private long count() throws IOException {
    long count = version == 5 ? in.readLong() : Integer.toUnsignedLong(in.readInt());
    require(count >= 0);
    return count;
  }

  private static void require(boolean sound) {
    Require.that(sound, "The NetCDF header is damaged. Save or copy the file again.");
  }
}
