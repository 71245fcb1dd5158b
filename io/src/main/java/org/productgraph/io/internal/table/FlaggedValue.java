package org.productgraph.io.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.productgraph.io.internal.Labels;

/**
 * A cell with a mark after its value, as statistical offices write "provisional" or "estimated".
 *
 * @param value the number as it was written, or nothing where the value is withheld
 * @param flag the mark, which is empty after a bare colon
 */
public record FlaggedValue(String value, String flag) {
  private static final String FLAG =
      "[a-zA-Z]{1,3}|\\*{1,3}|\\([a-zA-Z]{1,3}\\)|\\[[a-zA-Z]{1,3}\\]";
  private static final Pattern NUMBER =
      Pattern.compile("([-+\u2212]?[\\d.,\\h]{0,30}\\d)\\h*(" + FLAG + "|[a-z]{0,3}\\h?@[A-Z])");

  /** Eurostat writes a colon for a withheld value, and others a letter in brackets. */
  private static final Pattern GAP =
      Pattern.compile(":\\h*(" + FLAG + "|[a-z]{0,3}\\h?@[A-Z])?|(\\[[a-z]\\])");

  /** These multiply a number, as in 800K, and must not be dropped. */
  private static final Set<String> MULTIPLES = Set.of("k", "K", "M", "B", "bn", "mn");

  /** Splits a cell that is not a plain number, if it has this form. */
  public static Optional<FlaggedValue> parse(String cell) {
    Matcher number = NUMBER.matcher(cell);
    if (number.matches()
        && !MULTIPLES.contains(number.group(2))
        && new NumberText(List.of()).read(number.group(1)) != NumberText.Form.TEXT) {
      return Optional.of(new FlaggedValue(number.group(1), number.group(2)));
    }
    return GAP.matcher(cell).matches()
        ? Optional.of(new FlaggedValue("", Labels.trim(cell.replace(":", ""))))
        : Optional.empty();
  }
}
