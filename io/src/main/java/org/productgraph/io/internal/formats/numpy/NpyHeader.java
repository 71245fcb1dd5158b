package org.productgraph.io.internal.formats.numpy;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.productgraph.format.Variable;
import org.productgraph.graph.CellOrder;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.InputFile;
import org.productgraph.io.internal.formats.NumberType;
import org.productgraph.run.InvalidInputException;

/**
 * The header of a NumPy file, in versions 1 to 3 of the format.
 *
 * @param descr the type of the values, whether or not it can be read; "[" for named fields
 * @param order the order in which they are stored
 * @param shape the sizes of the dimensions
 * @param length the bytes before the first value
 */
@SuppressWarnings("ArrayRecordComponent")
public record NpyHeader(String descr, CellOrder order, int[] shape, int length) {
  static final String MAGIC = "\u0093NUMPY";

  private static final int LONGEST = 1 << 20;

  /** Returns the type of the values, which must be real numbers. */
  NumberType type() {
    Require.that(
        !descr.equals("["),
        "The array has named fields. Save a plain numeric array, or a CSV table.");
    return NumberType.ofNumpy(descr);
  }

  /** Lists the array under a name, whatever its type. */
  Variable describe(String name) {
    try {
      return Variable.of(name, type().name(), shape);
    } catch (InvalidInputException e) {
      return Variable.skipped(name, otherType(), shape);
    }
  }

  private String otherType() {
    String code = descr.replaceFirst("^[<>|=]", "");
    return switch (code.isEmpty() ? ' ' : code.charAt(0)) {
      case 'c' -> "complex";
      case 'f' -> "extended precision";
      case 'S', 'U' -> "text";
      case 'O' -> "Python objects";
      case 'M' -> "dates";
      case 'm' -> "durations";
      case '[' -> "named fields";
      default -> "type " + Text.quoted(descr);
    };
  }

  /** Reads a header of any type, and leaves the stream at the first value. */
  static NpyHeader read(InputStream in) throws IOException {
    byte[] start = exactly(in, 8);
    Require.that(InputFile.startsWith(start, MAGIC), "This is not a NumPy .npy file.");
    Require.that(
        start[6] >= 1 && start[6] <= 3, "Version %d of the .npy format is unknown.", start[6]);
    int lengthBytes = start[6] == 1 ? 2 : 4;
    int length =
        ByteBuffer.wrap(Arrays.copyOf(exactly(in, lengthBytes), 4))
            .order(ByteOrder.LITTLE_ENDIAN)
            .getInt();
    Require.that(length >= 0 && length <= LONGEST, "The .npy header is damaged.");
    String text = new String(exactly(in, length), UTF_8);
    boolean named = Pattern.compile("descr['\"]\\s*:\\s*\\[").matcher(text).find();
    String descr = named ? "[" : field(text, "descr", "['\"]([^'\"]*)['\"]");
    CellOrder order =
        field(text, "fortran_order", "(True|False)").equals("True")
            ? CellOrder.FIRST_FASTEST
            : CellOrder.LAST_FASTEST;
    int[] shape =
        Arrays.stream(field(text, "shape", "\\(([\\d\\sL,]*)\\)").split("[\\sL,]+", -1))
            .filter(size -> !size.isEmpty())
            .mapToInt(NpyHeader::size)
            .toArray();
    return new NpyHeader(descr, order, shape, 8 + lengthBytes + length);
  }

  private static int size(String digits) {
    Require.that(
        digits.length() <= 10 && Long.parseLong(digits) <= Memory.LONGEST_ARRAY,
        "The header promises a dimension of %s values; the limit is %,d.",
        digits,
        Memory.LONGEST_ARRAY);
    return Integer.parseInt(digits);
  }

  private static byte[] exactly(InputStream in, int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException();
    }
    return bytes;
  }

  private static String field(String text, String key, String value) {
    Matcher matcher = Pattern.compile("['\"]" + key + "['\"]\\s*:\\s*" + value).matcher(text);
    Require.that(matcher.find(), "The .npy header is damaged: it has no valid '%s'.", key);
    return matcher.group(1);
  }

  /** Writes the header of a version 1 file, for a type such as {@code <f8}. */
  public static void write(OutputStream out, String type, CellOrder order, int[] shape)
      throws IOException {
    String sizes = Arrays.stream(shape).mapToObj(size -> size + ", ").collect(Collectors.joining());
    String text =
        Text.format(
            "{'descr': '%s', 'fortran_order': %s, 'shape': (%s), }",
            type, order == CellOrder.FIRST_FASTEST ? "True" : "False", sizes);
    String padded = text + " ".repeat(63 - (10 + text.length()) % 64) + "\n";
    out.write(
        (MAGIC + "\1\0" + (char) (padded.length() & 255) + (char) (padded.length() >> 8) + padded)
            .getBytes(StandardCharsets.ISO_8859_1));
  }

  /** Writes values of the type {@code <f8}. */
  public static void writeDoubles(OutputStream out, double[] values) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(8 * Math.min(values.length, 1 << 13)).order(ByteOrder.LITTLE_ENDIAN);
    for (int first = 0; first < values.length; first += 1 << 13) {
      int count = Math.min(1 << 13, values.length - first);
      bytes.asDoubleBuffer().put(values, first, count);
      out.write(bytes.array(), 0, 8 * count);
    }
  }
}
