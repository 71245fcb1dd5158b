package org.productgraph.io.internal.formats.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.productgraph.internal.Require;

/** Finds the character that separates the cells of delimited text. */
final class Delimiters {
  /** In order of preference: where commas fit as well as another, they are decimal marks. */
  private static final List<Character> CANDIDATES = List.of('\t', ';', '|', ',');

  private static final Pattern DECLARATION =
      Pattern.compile("\"?sep=(.)\"?[,;\t]*(\r\n?|\n)", Pattern.CASE_INSENSITIVE);

  private Delimiters() {}

  /** Returns the delimiter that a first line such as {@code sep=;} declares. */
  static Optional<Character> declared(String text) {
    Matcher matcher = DECLARATION.matcher(text);
    return matcher.lookingAt() ? Optional.of(matcher.group(1).charAt(0)) : Optional.empty();
  }

  /** Reads the value of the option. */
  static char named(String name) {
    return switch (name) {
      case "tab", "\\t" -> '\t';
      case "space" -> ' ';
      default -> {
        Require.that(
            name.length() == 1 && "\"\r\n".indexOf(name.charAt(0)) < 0,
            "A delimiter is one character, 'tab' or 'space', not '%s'.",
            name);
        yield name.charAt(0);
      }
    };
  }

  /** Returns the candidate that the most lines contain; a space only if hardly any has another. */
  static char detect(String text) {
    char best = ',';
    int most = 0;
    for (char candidate : CANDIDATES) {
      int lines = linesWith(text, candidate);
      if (lines > most) {
        best = candidate;
        most = lines;
      }
    }
    // Title lines with commas must not outvote the delimiter of every row below them.
    for (char candidate : CANDIDATES) {
      if (best == ',' && candidate != ',' && isRegular(text, candidate)) {
        return candidate;
      }
    }
    return linesWith(text, ' ') > 4 * most ? ' ' : best;
  }

  private static int linesWith(String text, char delimiter) {
    return (int) counts(text, delimiter).stream().filter(count -> count > 0).count();
  }

  /**
   * Returns whether the delimiter is in every line from a header on, and that header has no comma.
   */
  private static boolean isRegular(String text, char delimiter) {
    List<Integer> counts = counts(text, delimiter);
    List<Integer> commas = counts(text, ',');
    int first = 0;
    while (first < counts.size() && counts.get(first) == 0) {
      first++;
    }
    List<Integer> rows = counts.subList(first, counts.size());
    return rows.size() > 1 && rows.size() > first && !rows.contains(0) && commas.get(first) == 0;
  }

  /** Counts the delimiter outside quotes in each line that is not blank. */
  private static List<Integer> counts(String text, char delimiter) {
    List<Integer> counts = new ArrayList<>();
    int count = 0;
    boolean quoted = false;
    boolean blank = true;
    for (int k = 0; k <= text.length(); k++) {
      char c = k < text.length() ? text.charAt(k) : '\n';
      if (c == '"' && (quoted || blank || "\t;|, \"".indexOf(text.charAt(k - 1)) >= 0)) {
        quoted = !quoted;
      }
      if (!quoted && (c == '\n' || c == '\r')) {
        if (!blank) {
          counts.add(count);
        }
        count = 0;
        blank = true;
      } else {
        count += !quoted && c == delimiter ? 1 : 0;
        blank &= c == ' ';
      }
    }
    return counts;
  }
}
