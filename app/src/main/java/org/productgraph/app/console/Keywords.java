package org.productgraph.app.console;

import java.util.regex.Pattern;
import org.productgraph.io.internal.Labels;

/** Words options as the keywords of the Python package, which sets the property pgl.keywords. */
public final class Keywords {
  static final boolean WANTED = Boolean.getBoolean("pgl.keywords");

  /** What follows a quote is a label or a value of the user's. */
  private static final Pattern OPTION = Pattern.compile("(?<![\\w'\"-])--[a-z]\\w*(-\\w+)*");

  private static final Pattern BETWEEN_ARGUMENTS = Pattern.compile("(?<=[\"}]) (?=\\w+=[\"{])");

  private Keywords() {}

  /** Returns a message of the parser with keywords for its options, if keywords are wanted. */
  public static String inUsageMessage(String message) {
    if (!WANTED) {
      return message;
    }
    return replaceOptions(
        message
            .replaceFirst(" See 'pgl \\w+ --help'\\.$", "")
            .replaceAll("'(--[\\w-]+)(=[^']*)?'", "$1")
            .replaceFirst("\\boption", "keyword"));
  }

  static String replaceOptions(String message) {
    String listed = BETWEEN_ARGUMENTS.matcher(message).replaceAll(", ");
    return OPTION.matcher(listed).replaceAll(option -> "`" + name(option.group()) + "`");
  }

  /** Returns an option with its value, which may be AXIS=VALUE, as an argument in Python. */
  static String argument(String option, String value) {
    String[] forAxis = value.split("=", 2);
    boolean perAxis = forAxis.length == 2 && !forAxis[0].contains(":");
    String written =
        perAxis ? "{" + literal(forAxis[0]) + ": " + literal(forAxis[1]) + "}" : literal(value);
    return name(option) + "=" + written;
  }

  private static String name(String option) {
    return option.substring(2).replace('-', '_');
  }

  private static String literal(String value) {
    return Labels.isNumber(value) ? value : '"' + value + '"';
  }
}
