package org.productgraph.io.internal.formats.netcdf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.formats.NumberType;
import org.productgraph.io.internal.formats.RawArray;
import org.productgraph.io.internal.formats.StoredText;
import org.productgraph.io.internal.formats.cf.Attributes;
import org.productgraph.io.internal.formats.cf.Field;

/**
 * A variable of a NetCDF 3 file.
 *
 * @param start the position of its first value
 * @param recordBytes the distance between its records if others lie between them, and otherwise 0
 */
@SuppressWarnings("ArrayRecordComponent")
record NetcdfField(
    String name,
    List<Field.Dimension> dimensions,
    int[] shape,
    Attributes attributes,
    NumberType type,
    Path file,
    long start,
    long recordBytes)
    implements Field {
  /** The kind of the type that holds text, one byte at a time. */
  static final char CHARACTER = 'S';

  /** Returns this variable with so many records, which begin {@code stride} bytes apart. */
  NetcdfField withRecords(int records, long stride) {
    int[] sizes = shape.clone();
    sizes[0] = records;
    return new NetcdfField(name, dimensions, sizes, attributes, type, file, start, stride);
  }

  @Override
  public String localName() {
    return name;
  }

  @Override
  public Optional<NumberType> numberType() {
    return type.kind() == CHARACTER ? Optional.empty() : Optional.of(type);
  }

  @Override
  public String typeName() {
    return numberType().map(NumberType::name).orElse("text");
  }

  @Override
  public boolean isNames() {
    return type.kind() == CHARACTER && (shape.length == 1 || shape.length == 2);
  }

  @Override
  public boolean hasDefaultFill() {
    return true;
  }

  @Override
  public RawArray values() throws IOException {
    return RawArray.inRecords(file, start, type, shape, recordBytes);
  }

  @Override
  public List<String> names() throws IOException {
    try (RawArray characters = values()) {
      Memory.require(2.0 * characters.length(), "The labels in " + Text.quoted(name), "");
      Require.that(
          characters.length() <= Memory.LONGEST_ARRAY,
          "The labels in %s take more than 2 GB. Save the file without them.",
          Text.quoted(name));
      byte[] bytes = new byte[(int) characters.length()];
      for (int k = 0; k < bytes.length; k++) {
        bytes[k] = (byte) characters.get(k);
      }
      return StoredText.split(ByteBuffer.wrap(bytes), shape[0], shape.length == 1 ? 1 : shape[1]);
    }
  }
}
