package org.productgraph.io.internal.formats;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.productgraph.internal.Text;
import org.productgraph.run.InvalidInputException;

/**
 * How a number is stored.
 *
 * @param kind 'f' for floating point, 'i' and 'u' for signed and unsigned integers, 'b' for
 *     booleans
 * @param bytes its size
 * @param order its byte order
 */
public record NumberType(char kind, int bytes, ByteOrder order) {
  public static final NumberType DOUBLE = new NumberType('f', 8, ByteOrder.BIG_ENDIAN);

  public static NumberType ofNumpy(String descr) {
    Matcher matcher = Pattern.compile("([<>|=]?)(f[248]|[iu][1248]|b1)").matcher(descr);
    if (!matcher.matches()) {
      String what =
          descr.contains("O")
              ? "Python objects, which are not safe to load"
              : descr.contains("c")
                  ? "complex numbers"
                  : "values of the type " + Text.quoted(descr);
      throw new InvalidInputException(
          "The array holds " + what + ". Save it as real numbers, with astype(float).");
    }
    String code = matcher.group(2);
    return new NumberType(
        code.charAt(0),
        code.charAt(1) - '0',
        matcher.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }

  /** Reads the number at a byte position of a buffer in this byte order. */
  public double get(ByteBuffer buffer, int position) {
    if (kind == 'f') {
      return bytes == 8
          ? buffer.getDouble(position)
          : bytes == 4 ? buffer.getFloat(position) : half(buffer.getShort(position));
    }
    long value =
        switch (bytes) {
          case 1 -> buffer.get(position);
          case 2 -> buffer.getShort(position);
          case 4 -> buffer.getInt(position);
          default -> buffer.getLong(position);
        };
    if (kind == 'b') {
      return value == 0 ? 0 : 1;
    }
    return kind == 'u' && value < 0 ? (double) value + Math.scalb(1.0, 8 * bytes) : (double) value;
  }

  /** Reads numbers from the start of a buffer. */
  public void get(ByteBuffer buffer, double[] into, int offset, int count) {
    if (kind == 'f' && bytes == 8) {
      buffer.asDoubleBuffer().get(into, offset, count);
      return;
    }
    for (int k = 0; k < count; k++) {
      into[offset + k] = get(buffer, k * bytes);
    }
  }

  /** IEEE 754 binary16: a sign, 5 bits of exponent and 10 of fraction. */
  private static double half(short bits) {
    int exponent = (bits >> 10) & 31;
    int fraction = bits & 1023;
    double size =
        exponent == 0
            ? Math.scalb((double) fraction, -24)
            : Math.scalb(1024.0 + fraction, exponent - 25);
    if (exponent == 31) {
      size = fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
    }
    return bits < 0 ? -size : size;
  }

  /** Returns the name that NumPy gives this type, such as "float32". */
  public String name() {
    return switch (kind) {
      case 'f' -> "float" + 8 * bytes;
      case 'i' -> "int" + 8 * bytes;
      case 'u' -> "uint" + 8 * bytes;
      default -> "bool";
    };
  }

  public boolean isSingle() {
    return kind == 'f' && bytes == 4;
  }

  /** Returns the nearest number that a floating-point type holds; for others, the number itself. */
  public double round(double value) {
    if (kind != 'f' || bytes == 8) {
      return value;
    }
    if (bytes == 4) {
      return (float) value;
    }
    // Half precision has 10 bits of fraction, exponents from -14, and 65,504 as its largest number.
    double step = Math.scalb(1.0, Math.max(-14, Math.getExponent(value)) - 10);
    double rounded = Math.rint(value / step) * step;
    return Math.abs(rounded) > 65_504 ? Math.copySign(Double.POSITIVE_INFINITY, value) : rounded;
  }
}
