package org.productgraph.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Wording for messages, the same in every locale. */
public final class Text {
  private static final int LISTED = 8;

  private Text() {}

  /** Formats as {@link String#format} does in the root locale. */
  @SuppressWarnings("AnnotateFormatMethod")
  public static String format(String pattern, @Nullable Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  /** Returns a count with its noun, as in "1 node" and "1,200 nodes". */
  public static String count(long count, String noun) {
    return format("%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** Returns a number to four significant digits, without trailing zeros. */
  public static String number(double value) {
    return format("%.4g", value)
        .replaceFirst("(\\.\\d*?)0+(e|$)", "$1$2")
        .replaceFirst("\\.(e|$)", "$1");
  }

  /** Returns a number with all the digits needed to read it back, and a whole one without ".0". */
  public static String exact(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }

  /** Returns a size in the unit that suits it. */
  public static String bytes(double bytes) {
    String[] units = {"MB", "GB", "TB", "PB"};
    double size = bytes / (1 << 20);
    int unit = 0;
    while (size >= 1000 && unit < units.length - 1) {
      size /= 1024;
      unit++;
    }
    return format(size < 10 ? "%.1f %s" : "%,.0f %s", size, units[unit]);
  }

  /** Returns the first few names in quotes, and how many more there are. */
  public static String quoted(Collection<String> names) {
    return quoted(names, LISTED);
  }

  /** Returns up to {@code most} names in quotes, and how many more there are. */
  public static String quoted(Collection<String> names, int most) {
    String shown = names.stream().limit(most).map(Text::quoted).collect(Collectors.joining(", "));
    return names.size() > most ? format("%s and %,d more", shown, names.size() - most) : shown;
  }

  /** Returns a name or cell in quotes, on one line and shortened if it is long. */
  public static String quoted(String text) {
    return "'" + shortened(text) + "'";
  }

  /** Returns a name or cell on one line, and shortened if it is long. */
  public static String shortened(String text) {
    String line = text.replaceAll("\\p{Cntrl}", " ");
    return line.length() > 80 ? line.substring(0, 77) + "..." : line;
  }

  /** Returns sizes as in "10 x 15". */
  public static String sizes(int... sizes) {
    return Arrays.stream(sizes).mapToObj(Integer::toString).collect(Collectors.joining(" x "));
  }
}
