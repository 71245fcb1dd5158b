package org.productgraph.app.console;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.productgraph.io.options.ReadOptions;

/** Writes a command as one would type it into a POSIX shell. */
public final class CommandText {
  /** The settings of {@link ReadOptions}, which have the names of their options. */
  private static final List<String> LISTS =
      List.of("shape", "dims", "across", "axes", "sample", "value", "ignore");

  private static final List<String> CONSTANTS = List.of("aggregate", "decimal", "date-order");
  private static final List<String> SWITCHES = List.of("no-header", "drop-flags");

  private CommandText() {}

  /** Returns a command that reads some files with these options, and chooses its own method. */
  public static String of(
      String command, List<Path> files, ReadOptions options, List<Path> plugins) {
    return reading(command, files, options, plugins)
        + (command.equals("learn") ? " --method auto" : "");
  }

  /** Returns a command that reads some files with these options, and says nothing more. */
  public static String reading(
      String command, List<Path> files, ReadOptions options, List<Path> plugins) {
    List<String> words = new ArrayList<>(List.of("pgl", command));
    for (Path file : files) {
      words.add(quoted(file.toString().matches("-.+") ? "./" + file : file.toString()));
    }
    options.readerArguments().forEach((name, value) -> words.add(option(name, value)));
    for (String name : LISTS) {
      if (!options.values(name).isEmpty()) {
        words.add(option(name, String.join(",", options.values(name))));
      }
    }
    for (String name : CONSTANTS) {
      options
          .values(name)
          .forEach(value -> words.add(option(name, value.toLowerCase(Locale.ROOT))));
    }
    options.values("missing").forEach(value -> words.add(option("missing", value)));
    SWITCHES.stream().filter(options.names()::contains).forEach(name -> words.add("--" + name));
    plugins.forEach(plugin -> words.add(option("plugins", plugin.toString())));
    return String.join(" ", words);
  }

  /** Returns an option with its value. */
  public static String option(String name, String value) {
    return "--" + name + (value.startsWith("-") ? "=" : " ") + quoted(value);
  }

  /** Returns a word with quotes around it if a shell could take it for anything else. */
  static String quoted(String word) {
    return word.matches("[\\p{L}\\w./+:,-][\\p{L}\\w./+:=,-]*")
        ? word
        : "'" + word.replace("'", "'\\''") + "'";
  }
}
