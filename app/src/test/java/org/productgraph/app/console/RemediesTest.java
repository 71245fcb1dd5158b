package org.productgraph.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.productgraph.ProductGraphLearner;
import org.productgraph.app.UsageListing;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.signal.GivenMatrix;
import org.productgraph.solvers.Factorizer;
import org.productgraph.solvers.SignalRestorer;

/** The table of remedies against the libraries' messages and methods. */
class RemediesTest {
  private static final Pattern LITERAL = Pattern.compile("\"((?:\\\\.|[^\"\\\\\\n])*+)\"");

  /** Returns the string literals in the source of all libraries, with split ones joined. */
  private static List<String> libraryStrings() throws IOException {
    List<String> strings = new ArrayList<>();
    for (String module : List.of("core", "solvers", "baselines", "io", "parquet", "spark")) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          String code =
              Files.readString(file)
                  .replaceAll("(?m)^\\s*(/?\\*|//).*", "")
                  .replaceAll("\"\\s*\\+ \"", "");
          LITERAL
              .matcher(code)
              .results()
              .forEach(found -> strings.add(found.group(1).replace("\\\"", "\"")));
        }
      }
    }
    return strings;
  }

  @Test
  void noLibraryNamesAnOptionOrTheLauncher() throws IOException {
    assertThat(libraryStrings())
        .hasSizeGreaterThan(500)
        .noneMatch(Pattern.compile("(?<![-!<])--[a-z%]|JAVA_OPTS|'pgl [a-z]").asPredicate());
  }

  @Test
  void everyRemedyInALibraryHasItsOption() throws IOException {
    List<String> remedies =
        libraryStrings().stream().filter(text -> text.matches(".*`[a-zA-Z].*")).toList();
    assertThat(remedies)
        .hasSizeGreaterThan(50)
        .map(Remedies::asOptions)
        .noneMatch(text -> text.contains("`"));
  }

  @Test
  void everyRemedyNamesARealMethodAndARealOption() {
    List<String> methods =
        Stream.of(
                ProductGraphLearner.class,
                GivenMatrix.class,
                ReadOptions.class,
                SignalRestorer.class,
                Factorizer.class)
            .flatMap(type -> Arrays.stream(type.getMethods()))
            .map(method -> method.getName())
            .toList();
    Set<String> words = Set.copyOf(List.of(String.join(" ", UsageListing.lines()).split(" ")));
    for (Remedies.Remedy remedy : Remedies.ALL) {
      assertThat(Pattern.compile("with[A-Z]\\w+").matcher(remedy.java()).results())
          .allMatch(name -> methods.contains(name.group()), remedy.java());
      assertThat(Pattern.compile("--[a-z-]+").matcher(remedy.typed()).results())
          .allMatch(option -> words.contains(option.group()), remedy.typed());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      value = {
        "Try `withOrder(LAST_FASTEST)`. | Try --order last-fastest.",
        "Add `withMissing(\"-9999\")`. | Add --missing -9999.",
        "Add `withMissing(\"it's $1\")`. | Add --missing 'it'\\''s $1'.",
        "Set `the JVM option -Xmx8g`. | Set JAVA_OPTS=-Xmx8g.",
        "The node 'a`b' and `withBeta`. | The node 'a`b' and --beta.",
        "The node '`mine`' has no readings. | The node '`mine`' has no readings."
      })
  void valuesCarryOverAndOtherTextStays(String library, String commandLine) {
    assertThat(Remedies.asOptions(library)).isEqualTo(commandLine);
  }
}
