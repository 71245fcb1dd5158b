package org.productgraph.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.io.DataFile;
import org.productgraph.io.ResultDirectory;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.problem.Convergence;

/** Results that the releases stored, held against a plain reading of their files. */
class ReleasedResultsTest {
  private static final Path FIRST = Path.of("src/test/resources/release-1");
  private static final Path SECOND = Path.of("src/test/resources/release-2");
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path copy;

  /** A command that a release ran in its folder. */
  record Stored(Path release, String version, String command) {
    Path result() {
      return release.resolve(command.replaceFirst(".* --out ", ""));
    }
  }

  static Stream<Stored> commands() throws IOException {
    return Stream.concat(commands(FIRST, "0.1.0"), commands(SECOND, "0.2.0"));
  }

  private static Stream<Stored> commands(Path release, String version) throws IOException {
    return Files.readAllLines(release.resolve("commands.txt")).stream()
        .map(command -> new Stored(release, version, command));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void opensWhole(Stored stored) throws IOException {
    Path result = stored.result();
    JsonNode summary = summary(result);
    LearnedGraph graph = ResultDirectory.read(result);
    assertThat(summary.get("version").asText()).isEqualTo(stored.version());
    assertThat(graph.method()).isEqualTo(summary.get("method").asText());
    assertThat(graph.isConverged()).isEqualTo(summary.get("converged").asBoolean());
    assertStored(graph.settings(), summary.get("settings"));
    assertStored(graph.warnings(), summary.get("warnings"));
    assertStored(graph.selection(), summary.withArray("selection"));
    assertStored(graph.choices(), summary.withArray("choices"));
    assertThat(graph.factors()).hasSize(summary.get("axes").size());
    for (int m = 0; m < graph.factors().size(); m++) {
      Factor factor = graph.factors().get(m);
      JsonNode axis = summary.get("axes").get(m);
      String stem = result.resolve(axis.get("file").asText()).toString();
      assertDiagnostics(factor, axis);
      assertNodes(factor, rows(stem + ".nodes.csv"));
      assertEdges(factor, rows(stem + ".edges.csv"));
      assertMatrix(factor, Path.of(stem + "." + axis.get("matrix").asText() + ".mtx"));
    }
  }

  private static void assertDiagnostics(Factor factor, JsonNode axis) throws IOException {
    Convergence convergence = factor.convergence();
    assertThat(factor.axis().name()).isEqualTo(axis.get("name").asText());
    assertThat(convergence.status().name().toLowerCase(Locale.ROOT).replace('_', '-'))
        .isEqualTo(axis.get("status").asText());
    assertStored(convergence.iterations(), axis.get("iterations"));
    assertStored(convergence.objective(), axis.get("objective"));
    assertStored(convergence.gap(), axis.get("gap"));
    assertStored(convergence.history(), axis.get("history"));
    assertStored(factor.parameters(), axis.get("parameters"));
    assertStored(factor.warnings(), axis.get("warnings"));
    assertThat(factor.distance().orElse(null)).isEqualTo(axis.path("distance").textValue());
    assertThat(factor.reason().orElse(null)).isEqualTo(axis.path("reason").textValue());
  }

  private static void assertNodes(Factor factor, List<NamedCsvRecord> nodes) {
    assertThat(factor.axis().labels())
        .isEqualTo(nodes.stream().map(node -> label(node, "id")).toList());
    List<String> header = nodes.get(0).getHeader();
    String clusters = header.contains("cluster") ? "cluster" : "component";
    assertThat(factor.clusters().labels())
        .containsExactly(
            nodes.stream().mapToInt(node -> Integer.parseInt(node.getField(clusters))).toArray());
    List<String> coordinates = header.stream().filter(name -> name.contains("embedding")).toList();
    assertThat(factor.embedding().isPresent()).isEqualTo(!coordinates.isEmpty());
    for (int node = 0; node < nodes.size(); node++) {
      for (int k = 0; k < coordinates.size(); k++) {
        assertThat(factor.embedding().orElseThrow()[node][k])
            .isEqualTo(Double.parseDouble(nodes.get(node).getField(coordinates.get(k))));
      }
    }
  }

  private static void assertEdges(Factor factor, List<NamedCsvRecord> edges) {
    List<String> labels = factor.axis().labels();
    assertThat(factor.laplacian().edgeCount()).isPositive().isEqualTo(edges.size());
    for (NamedCsvRecord edge : edges) {
      int source = labels.indexOf(label(edge, "source"));
      int target = labels.indexOf(label(edge, "target"));
      assertThat(factor.laplacian().weight(source, target))
          .isEqualTo(Math.abs(Double.parseDouble(edge.getField("weight"))));
      assertThat(factor.stability().map(shares -> shares.get(source, target)))
          .isEqualTo(edge.findField("stability").map(Double::valueOf));
    }
  }

  private static void assertMatrix(Factor factor, Path file) throws IOException {
    DMatrixRMaj matrix = factor.precision().orElseGet(factor.laplacian()::toDense);
    List<String> lines = Files.readAllLines(file);
    lines.removeIf(line -> line.startsWith("%"));
    for (String entry : lines.subList(1, lines.size())) {
      String[] parts = entry.split(" ");
      assertThat(matrix.get(Integer.parseInt(parts[0]) - 1, Integer.parseInt(parts[1]) - 1))
          .isEqualTo(Double.parseDouble(parts[2]));
    }
  }

  @Test
  void storedSignalsOpenAndTheirTruthScoresAResult() {
    try (DataFile data =
        DataFile.open(FIRST.resolve("generate/signals.npy"), ReadOptions.defaults())) {
      assertThat(data.signals().samples()).isEqualTo(12);
      assertThat(data.signals().cells()).isEqualTo(24);
    }
    assertThat(
            Run.ok("evaluate %s --truth %s", FIRST.resolve("mle"), FIRST.resolve("generate")).out())
        .containsPattern("axis2 +1.000");
  }

  @ParameterizedTest
  @CsvSource({
    "readings.csv, impute-table/completed.csv, level",
    "grid.nc, impute-netcdf/completed.nc, temperature"
  })
  void storedFillsOpenAndHaveEveryReading(String input, String completed, String name) {
    double[] given = values(input, name);
    double[] filled = values(completed, name);
    assertThat(Arrays.stream(given).anyMatch(Double::isNaN)).isTrue();
    assertThat(filled).hasSameSizeAs(given);
    for (int cell = 0; cell < given.length; cell++) {
      assertThat(filled[cell]).isFinite();
      if (!Double.isNaN(given[cell])) {
        assertThat(filled[cell]).isEqualTo(given[cell]);
      }
    }
  }

  @Test
  void storedBoundsOpenAndEncloseTheirFills() {
    double[] filled = values("impute-table/completed.csv", "level");
    double[] lower = values("impute-table/completed.csv", "lower");
    double[] upper = values("impute-table/completed.csv", "upper");
    assertThat(lower).isNotEqualTo(upper);
    for (int cell = 0; cell < filled.length; cell++) {
      assertThat(filled[cell]).isBetween(lower[cell], upper[cell]);
    }
  }

  @Test
  void learnStillGivesTheStoredGraphsByDefault() {
    Run.ok("learn %s --no-report --out %s", FIRST.resolve("generate/signals.npy"), copy);
    for (Factor stored : ResultDirectory.read(FIRST.resolve("pgl")).factors()) {
      Factor again = ResultDirectory.read(copy).factor(stored.axis().name());
      assertThat(again.laplacian().edgeCount()).isEqualTo(stored.laplacian().edgeCount());
      assertThat(again.laplacian().toDense().data)
          .containsExactly(stored.laplacian().toDense().data, within(1e-8));
    }
  }

  private static double[] values(String file, String name) {
    ReadOptions options =
        file.endsWith(".csv")
            ? ReadOptions.defaults().withAxes("site", "hour").withValue(name)
            : ReadOptions.defaults().withSample("none").withReaderArgument("variable", name);
    try (DataFile data = DataFile.open(SECOND.resolve(file), options)) {
      return data.signals().sample(0);
    }
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aRerunReplacesItAndNothingElse(Stored stored) throws IOException {
    copyResult(stored.result());
    boolean converged = summary(copy).get("converged").asBoolean();
    List<String> before = names(copy);
    Path notes = Files.writeString(copy.resolve("notes.txt"), "mine");
    String again =
        stored
            .command()
            .replaceFirst(
                "\\S+\\.(npy|csv|nc)", stored.release().toString().replace('\\', '/') + "/$0")
            .replaceFirst("--out .*", "--out %s");

    Run run = Run.of(again, copy);

    assertThat(run.status()).as(run.err()).isEqualTo(converged ? 0 : 3);
    assertThat(summary(copy).get("version").asText()).isNotEqualTo(stored.version());
    assertThat(listed(copy)).containsAll(before);
    assertThat(notes).hasContent("mine");
    assertThat(ResultDirectory.read(copy).factors())
        .map(Factor::axis)
        .isEqualTo(
            ResultDirectory.read(stored.result()).factors().stream().map(Factor::axis).toList());
  }

  @ParameterizedTest
  @MethodSource("commands")
  void anotherResultLeavesNoneOfItsFilesBehind(Stored stored) throws IOException {
    copyResult(stored.result());
    Run.ok("generate --sizes 3 --samples 2 --out %s", copy);
    assertThat(names(copy)).containsExactlyInAnyOrderElementsOf(listed(copy));
  }

  private void copyResult(Path result) throws IOException {
    for (String name : names(result)) {
      Files.copy(result.resolve(name), copy.resolve(name));
    }
  }

  private static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }

  private static List<String> listed(Path result) throws IOException {
    List<String> names = new ArrayList<>(List.of("summary.json"));
    summary(result).get("files").forEach(name -> names.add(name.asText()));
    return names;
  }

  private static JsonNode summary(Path result) throws IOException {
    return JSON.readTree(result.resolve("summary.json").toFile());
  }

  private static void assertStored(Object value, JsonNode stored) throws IOException {
    assertThat(JSON.readTree(JSON.writeValueAsString(value))).isEqualTo(stored);
  }

  private static List<NamedCsvRecord> rows(String file) throws IOException {
    try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(Path.of(file))) {
      return rows.stream().toList();
    }
  }

  /** An apostrophe keeps a spreadsheet from running a label as a formula. */
  private static String label(NamedCsvRecord row, String column) {
    return row.getField(column).replaceFirst("^'=", "=");
  }
}
