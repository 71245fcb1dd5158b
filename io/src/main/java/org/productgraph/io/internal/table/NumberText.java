package org.productgraph.io.internal.table;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.productgraph.io.internal.Labels;

/** Reads one cell as a number, and says what it shows about the decimal mark of its column. */
public final class NumberText {
  /** What a cell turned out to be. */
  public enum Form {
    GAP,
    /** A number without a mark. */
    WHOLE,
    /** A number that only a decimal point explains. */
    POINT,
    /** A number that only a decimal comma explains. */
    COMMA,
    /** Like 1.234, which is read as a fraction but could be a thousand times that. */
    POINT_OR_THOUSANDS,
    /** Like 1,234, which is read as a fraction but could be a thousand times that. */
    COMMA_OR_THOUSANDS,
    INFINITE,
    TEXT
  }

  private static final Set<String> GAPS =
      Set.of(
          "", "na", "n/a", "nan", "-nan", "null", "none", "#n/a", "#na", "<na>", "-", "--",
          "\u2013", "\u2014", "\u2212");
  private static final Pattern SPACED =
      Pattern.compile("[-+]?\\d{1,3}(?:[\\h'\u2019]\\d{3})+(?:[.,]\\d*)?");
  private static final Pattern COMMA_GROUPS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(?:,\\d{2,3})*,\\d{3}(?:\\.\\d*)?");
  private static final Pattern POINT_GROUPS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(?:\\.\\d{3})+(?:,\\d*)?");

  /** Up to 15 digits and these powers are exact, so their quotient is correctly rounded. */
  private static final double[] POWERS_OF_TEN =
      DoubleStream.iterate(1, power -> 10 * power).limit(16).toArray();

  private final Set<String> markers;
  private double value;

  /** Takes further words that mark a gap. */
  public NumberText(Collection<String> markers) {
    this.markers =
        markers.stream()
            .map(marker -> Labels.trim(marker).toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
  }

  /** Returns the number in the last cell read; NaN if it had none. */
  public double value() {
    return value;
  }

  public Form read(String text) {
    return read(text.toCharArray(), 0, text.length());
  }

  Form read(char[] text, int offset, int length) {
    value = Double.NaN;
    Form form = length == 0 ? Form.GAP : plain(text, offset, length);
    return form == Form.TEXT ? unusual(Labels.trim(new String(text, offset, length))) : form;
  }

  /**
   * The common case: a sign, digits, at most one mark and an exponent. A decimal comma is allowed.
   */
  private Form plain(char[] text, int offset, int length) {
    int end = offset + length;
    int first = text[offset] == '-' || text[offset] == '+' ? offset + 1 : offset;
    int mark = skipDigits(text, first, end);
    boolean marked = mark < end && (text[mark] == '.' || text[mark] == ',');
    int digitsEnd = marked ? skipDigits(text, mark + 1, end) : mark;
    if (digitsEnd - first == (marked ? 1 : 0)
        || (digitsEnd < end && !isExponent(text, digitsEnd, end))) {
      return Form.TEXT;
    }
    boolean comma = marked && text[mark] == ',';
    if (digitsEnd == end && end - first < POWERS_OF_TEN.length) {
      value =
          (text[offset] == '-' ? -1.0 : 1.0)
              * digits(text, first, end)
              / POWERS_OF_TEN[marked ? end - mark - 1 : 0];
    } else if (comma) {
      char[] copy = Arrays.copyOfRange(text, offset, end);
      copy[mark - offset] = '.';
      value = JavaDoubleParser.parseDouble(copy, 0, length);
    } else {
      value = JavaDoubleParser.parseDouble(text, offset, length);
    }
    if (Double.isInfinite(value) || !marked) {
      return Double.isInfinite(value) ? Form.INFINITE : Form.WHOLE;
    }
    if (end - mark == 4
        && digitsEnd == end
        && mark > first
        && mark - first <= 3
        && text[first] != '0') {
      return comma ? Form.COMMA_OR_THOUSANDS : Form.POINT_OR_THOUSANDS;
    }
    return comma ? Form.COMMA : Form.POINT;
  }

  private static double digits(char[] text, int from, int end) {
    long digits = 0;
    for (int at = from; at < end; at++) {
      digits = text[at] < '0' ? digits : 10 * digits + (text[at] - '0');
    }
    return (double) digits;
  }

  private static int skipDigits(char[] text, int from, int end) {
    int at = from;
    while (at < end && text[at] >= '0' && text[at] <= '9') {
      at++;
    }
    return at;
  }

  private static boolean isExponent(char[] text, int from, int end) {
    int digits =
        from + 1 < end && (text[from + 1] == '-' || text[from + 1] == '+') ? from + 2 : from + 1;
    return (text[from] == 'e' || text[from] == 'E')
        && digits < end
        && skipDigits(text, digits, end) == end;
  }

  private Form unusual(String cell) {
    String lower = cell.toLowerCase(Locale.ROOT);
    if (GAPS.contains(lower) || markers.contains(lower)) {
      return Form.GAP;
    }
    if (lower.equals("true") || lower.equals("false")) {
      value = lower.equals("true") ? 1 : 0;
      return Form.WHOLE;
    }
    String text = cell.replace('\u2212', '-');
    Form form = plain(text.toCharArray(), 0, text.length());
    if (form != Form.TEXT || text.length() > 60) {
      return form;
    }
    if (SPACED.matcher(text).matches()) {
      String bare = text.replaceAll("[\\h'\u2019]", "");
      return plain(bare.toCharArray(), 0, bare.length());
    }
    if (COMMA_GROUPS.matcher(text).matches()) {
      value = Double.parseDouble(text.replace(",", ""));
      return Form.POINT;
    }
    if (POINT_GROUPS.matcher(text).matches()) {
      value = Double.parseDouble(text.replace(".", "").replace(',', '.'));
      return Form.COMMA;
    }
    value = Labels.parse(text).orElse(Double.NaN);
    return Double.isNaN(value) ? Form.TEXT : Form.INFINITE;
  }
}
