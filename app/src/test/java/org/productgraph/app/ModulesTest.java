package org.productgraph.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The descriptors, which no other test reads, since all run on the class path. */
class ModulesTest {
  private static Path classes(String library) {
    return Path.of("..", library, "target", "classes");
  }

  private static ModuleDescriptor descriptor(String library) {
    return ModuleFinder.of(classes(library))
        .find("org.productgraph." + library)
        .orElseThrow()
        .descriptor();
  }

  @ParameterizedTest
  @ValueSource(strings = {"solvers", "baselines", "io", "parquet"})
  void bothPathsHaveTheSameServices(String library) throws IOException {
    Map<String, List<String>> listed = new HashMap<>();
    try (Stream<Path> files = Files.list(classes(library).resolve("META-INF/services"))) {
      for (Path file : files.toList()) {
        listed.put(file.getFileName().toString(), Files.readAllLines(file, UTF_8));
      }
    }
    assertThat(listed)
        .isEqualTo(
            descriptor(library).provides().stream()
                .collect(
                    Collectors.toMap(
                        ModuleDescriptor.Provides::service, ModuleDescriptor.Provides::providers)));
    assertThat(descriptor("core").uses()).containsAll(listed.keySet());
  }

  @ParameterizedTest
  @ValueSource(strings = {"core", "solvers", "baselines", "io", "parquet"})
  void theApiIsExportedToAllAndTheInternalsOnlyToUs(String library) {
    ModuleDescriptor module = descriptor(library);
    assertThat(
            module.exports().stream()
                .filter(export -> !export.isQualified())
                .map(ModuleDescriptor.Exports::source))
        .containsExactlyInAnyOrderElementsOf(
            module.packages().stream().filter(name -> !name.contains(".internal")).toList());
    assertThat(module.exports().stream().flatMap(export -> export.targets().stream()))
        .allMatch(target -> target.startsWith("org.productgraph."));
    assertThat(module.isOpen() || !module.opens().isEmpty()).isFalse();
  }
}
