package org.productgraph.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.productgraph.problem.Regularizer;
import org.productgraph.run.InvalidInputException;

class RegistryTest {
  interface Flavour extends Provider {}

  record Named(String name, String description, List<Parameter> parameters) implements Flavour {
    Named(String name, Parameter... parameters) {
      this(name, "a test provider", List.of(parameters));
    }
  }

  private final Registry registry =
      Registry.defaults()
          .with(new Named("sour"))
          .with(
              new Named(
                  "salty",
                  Parameter.required("file", "a file"),
                  Parameter.withDefault("grams", "how much", "2")));

  @Test
  void sortsAndParses() {
    assertThat(registry.all(Flavour.class)).map(Flavour::name).containsExactly("salty", "sour");
    Choice<Flavour> choice = registry.choose(Flavour.class, "salty:file=C:\\a,b.csv");
    assertThat(choice.arguments().text("file")).isEqualTo("C:\\a,b.csv");
    assertThat(choice.arguments().positive("grams")).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "sweet | There is no flavour named 'sweet'. Choose from 'salty', 'sour'.",
        "salty | 'salty' needs the parameter 'file'",
        "salty:file=a,gram=1 | 'salty' has no parameter 'gram'. It takes 'file', 'grams'.",
        "salty:file=a,grams=NaN | 'grams' of 'salty' must be a number"
      })
  void errorsNameTheProviderAndTheChoices(String request, String message) {
    assertThatThrownBy(() -> registry.choose(Flavour.class, request).arguments().number("grams"))
        .hasMessageContaining(message);
  }

  @Test
  void refusesTwoOfOneName() {
    assertThatThrownBy(() -> registry.with(new Named("sour")).all(Flavour.class))
        .hasMessageContaining("Two flavour plugins are named 'sour'");
  }

  @Test
  void namesAPluginThatFailsToLoad(@TempDir Path folder) throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("META-INF/services"))
            .resolve(Regularizer.class.getName()),
        "com.example.Gone");
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      assertThatThrownBy(() -> Registry.of(loader).all(Regularizer.class))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("com.example.Gone");
    }
  }
}
