package org.productgraph.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.signal.Signals;

/** Small files for the tests. */
final class Fixtures {
  private Fixtures() {}

  static double[][] values(Signals signals) {
    return IntStream.range(0, signals.samples()).mapToObj(signals::sample).toArray(double[][]::new);
  }

  /** The axes and values of a file, in a form that compares by content. */
  static List<Object> content(Path file, ReadOptions options) {
    try (DataFile data = DataFile.open(file, options)) {
      return List.of(data.signals().axes(), Arrays.deepToString(values(data.signals())));
    }
  }

  /** A .npy file as NumPy lays it out, with the values in storage order. */
  static byte[] npy(String type, boolean fortran, String shape, double... values) {
    String header =
        "{'descr': '"
            + type
            + "', 'fortran_order': "
            + (fortran ? "True" : "False")
            + ", 'shape': ("
            + shape
            + "), }\n";
    ByteBuffer bytes =
        ByteBuffer.allocate(10 + header.length() + 8 * values.length)
            .order(ByteOrder.LITTLE_ENDIAN);
    bytes
        .put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1))
        .putShort((short) header.length())
        .put(header.getBytes(UTF_8));
    bytes.order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    for (double value : values) {
      switch (type.substring(1)) {
        case "f4" -> bytes.putFloat((float) value);
        case "i1", "u1", "b1" -> bytes.put((byte) (long) value);
        case "i2", "u2", "f2" -> bytes.putShort((short) (long) value);
        case "i4", "u4" -> bytes.putInt((int) (long) value);
        case "i8", "u8" -> bytes.putLong((long) value);
        default -> bytes.putDouble(value);
      }
    }
    return Arrays.copyOf(bytes.array(), bytes.position());
  }

  static double[] counting(int count) {
    return IntStream.range(0, count).asDoubleStream().toArray();
  }

  static List<String> names(Path directory) throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
