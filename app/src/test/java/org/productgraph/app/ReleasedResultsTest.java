package org.productgraph.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.io.DataFile;
import org.productgraph.io.ResultDirectory;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.problem.Convergence;

/** Results that release 1 stored, held against a plain reading of their files. */
class ReleasedResultsTest {
  private static final Path RELEASE = Path.of("src/test/resources/release-1");
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path copy;

  static List<String> commands() throws IOException {
    return Files.readAllLines(RELEASE.resolve("commands.txt"));
  }

  private static Path resultOf(String command) {
    return RELEASE.resolve(command.replaceFirst(".* --out ", ""));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void opensWhole(String command) throws IOException {
    Path result = resultOf(command);
    JsonNode summary = summary(result);
    LearnedGraph graph = ResultDirectory.read(result);
    assertThat(summary.get("version").asText()).isEqualTo("0.1.0");
    assertThat(graph.method()).isEqualTo(summary.get("method").asText());
    assertThat(graph.isConverged()).isEqualTo(summary.get("converged").asBoolean());
    assertStored(graph.settings(), summary.get("settings"));
    assertStored(graph.warnings(), summary.get("warnings"));
    assertStored(
        graph.selection(),
        summary.has("selection") ? summary.get("selection") : JSON.createArrayNode());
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
        DataFile.open(RELEASE.resolve("generate/signals.npy"), ReadOptions.defaults())) {
      assertThat(data.signals().samples()).isEqualTo(12);
      assertThat(data.signals().cells()).isEqualTo(24);
    }
    assertThat(
            Run.ok("evaluate %s --truth %s", RELEASE.resolve("mle"), RELEASE.resolve("generate"))
                .out())
        .containsPattern("axis2 +1.000");
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aRerunReplacesItAndNothingElse(String command) throws IOException {
    copyResult(resultOf(command));
    boolean converged = summary(copy).get("converged").asBoolean();
    List<String> before = names(copy);
    Path notes = Files.writeString(copy.resolve("notes.txt"), "mine");
    String again =
        command
            .replaceFirst("\\S+\\.(npy|csv)", RELEASE.toString().replace('\\', '/') + "/$0")
            .replaceFirst("--out .*", "--out %s");

    Run run = Run.of(again, copy);

    assertThat(run.status()).as(run.err()).isEqualTo(converged ? 0 : 3);
    assertThat(summary(copy).get("version").asText()).isNotEqualTo("0.1.0");
    assertThat(listed(copy)).containsAll(before);
    assertThat(notes).hasContent("mine");
    assertThat(ResultDirectory.read(copy).factors())
        .map(Factor::axis)
        .isEqualTo(
            ResultDirectory.read(resultOf(command)).factors().stream().map(Factor::axis).toList());
  }

  @ParameterizedTest
  @MethodSource("commands")
  void anotherResultLeavesNoneOfItsFilesBehind(String command) throws IOException {
    copyResult(resultOf(command));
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
