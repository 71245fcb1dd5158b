package org.productgraph.io.internal;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.text.Normalizer;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** The rules for text that names a node or a column. */
public final class Labels {
  private static final Pattern OUTER_SPACE =
      Pattern.compile("^[\\s\\h\\uFEFF\\u200B]+|[\\s\\h\\uFEFF\\u200B]+$");
  private static final Pattern WORD_BREAKS = Pattern.compile("[\\s\\h_]+");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private static final Pattern INFINITY =
      Pattern.compile("[-+]?(inf|infinity|\\u221E)", Pattern.CASE_INSENSITIVE);

  private Labels() {}

  /** Removes stray spaces of any kind from both ends. */
  public static String trim(String text) {
    boolean plain =
        text.isEmpty()
            || (isVisibleAscii(text.charAt(0)) && isVisibleAscii(text.charAt(text.length() - 1)));
    return plain ? text : OUTER_SPACE.matcher(text).replaceAll("");
  }

  private static boolean isVisibleAscii(char c) {
    return c > ' ' && c < 127;
  }

  /** Returns what two spellings of one node have in common. */
  public static String identity(String label) {
    return Normalizer.normalize(trim(label), Normalizer.Form.NFC);
  }

  /**
   * Returns what two spellings of one column have in common: letter case and spaces do not count.
   */
  public static String loose(String name) {
    return WORD_BREAKS.matcher(identity(name)).replaceAll("").toLowerCase(Locale.ROOT);
  }

  public static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  /** Reads a number as programs write it, infinities included. */
  public static OptionalDouble parse(String text) {
    if (isNumber(text)) {
      return OptionalDouble.of(Double.parseDouble(text));
    }
    double sign = text.startsWith("-") ? -1 : 1;
    return INFINITY.matcher(text).matches()
        ? OptionalDouble.of(sign * Double.POSITIVE_INFINITY)
        : OptionalDouble.empty();
  }

  /** Returns a number as text that reads back exactly; a whole number has no fraction. */
  public static String of(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : exact(value);
  }

  /** Returns the shortest text that reads back exactly, several times faster than Java 17 does. */
  public static String exact(double value) {
    return NumberOutput.toString(value, true);
  }

  /** Returns the shortest decimal that stands for a float, as a CSV file would have it. */
  public static double shortest(float value) {
    return Float.isFinite(value)
        ? NumberInput.parseDouble(NumberOutput.toString(value, true), true)
        : value;
  }

  /** Puts an apostrophe before text that a spreadsheet would run as a formula. */
  public static String defuse(String label) {
    return needsDefusing(label) ? "'" + label : label;
  }

  /** Undoes {@link #defuse}. */
  public static String restore(String cell) {
    return cell.startsWith("'") && needsDefusing(cell.substring(1)) ? cell.substring(1) : cell;
  }

  /** Text that only looks defused is defused too, which is what makes the rule reversible. */
  private static boolean needsDefusing(String text) {
    int first = 0;
    while (first < text.length() && (text.charAt(first) == '\'' || text.charAt(first) == ' ')) {
      first++;
    }
    return first < text.length()
        && "=+-@\t\r".indexOf(text.charAt(first)) >= 0
        && !isNumber(text.substring(first));
  }
}
