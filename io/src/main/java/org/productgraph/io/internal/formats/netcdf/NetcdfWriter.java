package org.productgraph.io.internal.formats.netcdf;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.productgraph.io.internal.formats.cf.Coordinate;

/**
 * Writes arrays over some coordinates as NetCDF 3, which every NetCDF library opens. The file has
 * 64-bit offsets; if a variable takes 4 GiB or more, it has 64-bit sizes too (CDF-5).
 */
public final class NetcdfWriter {
  /** The types that are written, with their codes in the format. */
  private enum Type {
    BYTE(1, 1),
    CHAR(2, 1),
    INT(4, 4),
    FLOAT(5, 4),
    DOUBLE(6, 8);

    final int code;
    final int bytes;

    Type(int code, int bytes) {
      this.code = code;
      this.bytes = bytes;
    }
  }

  private interface Values {
    void writeTo(DataOutputStream out) throws IOException;
  }

  private record Entry(
      String name,
      List<Integer> dimensions,
      Map<String, String> attributes,
      Type type,
      Values values) {}

  private static final long LARGEST_VARIABLE = (1L << 32) - 4;

  private final Set<String> taken = new HashSet<>();
  private final List<String> dimensionNames = new ArrayList<>();
  private final List<Integer> dimensionSizes = new ArrayList<>();
  private final List<Integer> allDimensions;
  private final List<Entry> entries = new ArrayList<>();

  /** Starts a file with a dimension for each coordinate. */
  public NetcdfWriter(List<Coordinate> coordinates) {
    allDimensions =
        coordinates.stream().map(c -> addDimension(c.axis().name(), c.axis().size())).toList();
    for (int d = 0; d < coordinates.size(); d++) {
      if (coordinates.get(d) instanceof Coordinate.Names names) {
        addNames(d, names);
      } else if (coordinates.get(d) instanceof Coordinate.Numbers numbers) {
        addNumbers(d, numbers);
      }
    }
  }

  /** Claims a name that NetCDF allows, with as many underscores appended as make it new. */
  public String claim(String wanted) {
    String name =
        Normalizer.normalize(wanted, Normalizer.Form.NFC)
            .replaceAll("[/\\p{Cntrl}]|^[\\p{Punct} ]| $", "_");
    while (!taken.add(name)) {
      name += "_";
    }
    return name;
  }

  private int addDimension(String name, int size) {
    dimensionNames.add(claim(name));
    dimensionSizes.add(size);
    return dimensionNames.size() - 1;
  }

  private void addNames(int dimension, Coordinate.Names coordinate) {
    List<byte[]> names = coordinate.names().stream().map(NetcdfWriter::utf8).toList();
    int width = Math.max(1, names.stream().mapToInt(name -> name.length).max().orElse(1));
    String name = dimensionNames.get(dimension);
    Map<String, String> attributes = new LinkedHashMap<>(coordinate.attributes());
    attributes.put("_Encoding", "utf-8");
    Values values =
        out -> {
          for (byte[] bytes : names) {
            out.write(Arrays.copyOf(bytes, width));
          }
        };
    List<Integer> dimensions = List.of(dimension, addDimension(name + "_strlen", width));
    entries.add(new Entry(name, dimensions, attributes, Type.CHAR, values));
  }

  private void addNumbers(int dimension, Coordinate.Numbers coordinate) {
    double[] numbers = coordinate.values();
    Type floating = coordinate.single() ? Type.FLOAT : Type.DOUBLE;
    // The lowest integers are left out, because one of them is the default fill value.
    boolean integers =
        coordinate.whole() && Arrays.stream(numbers).allMatch(n -> Math.abs(n) < Integer.MAX_VALUE);
    Type type = integers ? Type.INT : floating;
    entries.add(
        new Entry(
            dimensionNames.get(dimension),
            List.of(dimension),
            coordinate.attributes(),
            type,
            out -> writeNumbers(out, type, numbers)));
  }

  /** Adds an array over all the coordinates, last fastest, which is fetched when it is written. */
  public void add(String claimed, Map<String, String> attributes, Supplier<double[]> values) {
    entries.add(
        new Entry(
            claimed,
            allDimensions,
            attributes,
            Type.DOUBLE,
            out -> writeNumbers(out, Type.DOUBLE, values.get())));
  }

  /** Adds an array of zeros and ones, which xarray reads as booleans. */
  public void addMask(String claimed, String description, Supplier<byte[]> values) {
    Map<String, String> attributes = new LinkedHashMap<>();
    attributes.put("long_name", description);
    attributes.put("dtype", "bool");
    entries.add(
        new Entry(claimed, allDimensions, attributes, Type.BYTE, out -> out.write(values.get())));
  }

  private static void writeNumbers(DataOutputStream out, Type type, double[] numbers)
      throws IOException {
    for (double number : numbers) {
      switch (type) {
        case INT -> out.writeInt((int) number);
        case FLOAT -> out.writeFloat((float) number);
        default -> out.writeDouble(number);
      }
    }
  }

  public void writeTo(OutputStream file) throws IOException {
    writeTo(file, entries.stream().anyMatch(entry -> bytes(entry) > LARGEST_VARIABLE));
  }

  /** Writes the file, with sizes of 64 bits if it is wide. */
  void writeTo(OutputStream file, boolean wide) throws IOException {
    DataOutputStream out = new DataOutputStream(new BufferedOutputStream(file));
    // The header holds the positions of the values, which follow it; its length does not vary.
    out.write(header(header(0, wide).length, wide));
    for (Entry entry : entries) {
      entry.values().writeTo(out);
      out.write(new byte[ClassicFormat.padding(bytes(entry))]);
    }
    out.flush();
  }

  private long bytes(Entry entry) {
    return entry.dimensions().stream()
        .mapToLong(dimensionSizes::get)
        .reduce(entry.type().bytes, Math::multiplyExact);
  }

  private byte[] header(long firstValue, boolean wide) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Header header = new Header(new DataOutputStream(bytes), wide);
    header.out().writeBytes(wide ? "CDF\5" : "CDF\2");
    header.count(0); // There are no records.
    header.list(ClassicFormat.DIMENSIONS, dimensionNames.size());
    for (int d = 0; d < dimensionNames.size(); d++) {
      header.text(dimensionNames.get(d));
      header.count(dimensionSizes.get(d));
    }
    header.attributes(Map.of());
    header.list(ClassicFormat.VARIABLES, entries.size());
    long position = firstValue;
    for (Entry entry : entries) {
      header.text(entry.name());
      header.count(entry.dimensions().size());
      for (int dimension : entry.dimensions()) {
        header.count(dimension);
      }
      header.attributes(entry.attributes());
      header.out().writeInt(entry.type().code);
      long size = bytes(entry) + ClassicFormat.padding(bytes(entry));
      header.count(size);
      header.out().writeLong(position);
      position += size;
    }
    return bytes.toByteArray();
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** Writes the fields of a header. */
  private record Header(DataOutputStream out, boolean wide) {
    void count(long count) throws IOException {
      if (wide) {
        out.writeLong(count);
      } else {
        out.writeInt((int) count);
      }
    }

    void list(int tag, int length) throws IOException {
      out.writeInt(length == 0 ? 0 : tag);
      count(length);
    }

    void text(String text) throws IOException {
      byte[] bytes = utf8(text);
      count(bytes.length);
      out.write(bytes);
      out.write(new byte[ClassicFormat.padding(bytes.length)]);
    }

    void attributes(Map<String, String> attributes) throws IOException {
      list(ClassicFormat.ATTRIBUTES, attributes.size());
      for (Map.Entry<String, String> attribute : attributes.entrySet()) {
        text(attribute.getKey());
        out.writeInt(Type.CHAR.code);
        text(attribute.getValue());
      }
    }
  }
}
