package org.productgraph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.SelectionScore;
import org.productgraph.format.FactorWriter;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.plugin.Registry;
import org.productgraph.problem.Convergence;
import org.productgraph.problem.Solution;
import org.productgraph.problem.Status;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;
import org.productgraph.synthetic.GraphFamily;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class ResultDirectoryTest {
  private static final List<String> LABELS =
      List.of(
          "=1+1",
          "'=x",
          "-5",
          "-a",
          "@b",
          " a,\"b\"\n ",
          "NA",
          "007",
          "</node>&é東\uD83D\uDE00",
          "'");

  @TempDir Path folder;

  private static LearnedGraph graph(String... axes) {
    Solution solution =
        Solution.of(
                GraphFamily.ERDOS_RENYI.draw(10, 2, 1),
                new Convergence(Status.ITERATION_LIMIT, 3, 1.5, 1e-3, List.of(1.0, 0.1)))
            .withParameter("beta", 0.1)
            .withWarning("Careful.");
    return LearnedGraph.of(
            "pgl",
            Arrays.stream(axes).map(name -> Factor.of(Axis.of(name, LABELS), solution)).toList())
        .withSettings(Map.of("seed", "4"))
        .withWarning("In general.")
        .withSelection(List.of(new SelectionScore(3, 0.5, true)));
  }

  private static void assertSame(LearnedGraph actual, LearnedGraph expected) {
    assertThat(actual).usingRecursiveComparison().isEqualTo(expected);
  }

  @Test
  void aResultComesBackWhole() {
    LearnedGraph plain = graph("station");
    Factor factor = plain.factors().get(0);
    LearnedGraph rich =
        LearnedGraph.of(
            "x",
            List.of(
                factor
                    .withEmbedding(factor.laplacian().lowestEigenpairs(3).embedding())
                    .withClusters(Partition.of(0, 1, 2, 0, 1, 2, 0, 1, 2, 0))
                    .withPrecision(factor.laplacian().toDense())));
    for (LearnedGraph graph : List.of(plain, rich)) {
      ResultDirectory.write(graph, folder);
      assertSame(ResultDirectory.read(folder), graph);
    }
    assertThat(folder.resolve("station.precision.mtx")).exists();
    assertThat(folder.resolve("station.laplacian.mtx")).doesNotExist();
  }

  @Test
  void aStoredGraphWithTwoAxesOfOneNameAndNoMethodOpens() throws IOException {
    LearnedGraph graph = graph("a", "a-2");
    ResultDirectory.write(graph, folder);
    Path summary = folder.resolve("summary.json");
    Files.writeString(
        summary,
        Files.readString(summary)
            .replace("\"name\": \"a-2\"", "\"name\": \"a\"")
            .replace("\"method\": \"pgl\"", "\"method\": \"\""));
    assertThat(summary).content().doesNotContain("\"name\": \"a-2\"");
    LearnedGraph read = ResultDirectory.read(folder);
    assertThat(read.method()).isEqualTo("unnamed");
    assertThat(read.factors()).usingRecursiveComparison().isEqualTo(graph.factors());
  }

  @Test
  void aCellIsQuotedOnlyIfAReaderCouldMistakeIt() {
    try (ResultDirectory result = ResultDirectory.open(folder)) {
      result.addTable(
          "t.csv",
          List.of(
              List.of("#a", "", "b c", "-1", "=1"), List.of("a;b", " a", "a\tb", "a,b", "a\"b")));
      result.commit();
    }
    assertThat(folder.resolve("t.csv"))
        .content()
        .isEqualTo("#a,,b c,-1,'=1\n\"a;b\",\" a\",\"a\tb\",\"a,b\",\"a\"\"b\"\n");
  }

  private static Factor path() {
    return Factor.fixed(
        Axis.of("a", List.of("0", "1", "2")),
        SparseLaplacian.builder(3).add(0, 1, 2.5).add(1, 2, 0.5).build());
  }

  private static Factor stablePath() {
    return path().withStability(PairValues.of(3, (i, j) -> i + j == 1 ? 0 : 0.85));
  }

  private void write(Factor factor) {
    ResultDirectory.write(LearnedGraph.of("pgl", List.of(factor)), folder);
  }

  @Test
  void distancesReasonsChoicesAndStabilityComeBack() {
    Factor edgeless =
        Factor.fixed(Axis.of("b", List.of("x", "y")), SparseLaplacian.builder(2).build())
            .withStability(PairValues.of(2, (i, j) -> 0));
    LearnedGraph graph =
        LearnedGraph.of(
                "auto", List.of(stablePath().withDistance("rank").withReason("Tails."), edgeless))
            .withChoices(List.of("First.", "Second."));
    ResultDirectory.write(graph, folder);
    assertSame(ResultDirectory.read(folder), graph);
    assertThat(folder.resolve("summary.json"))
        .content()
        .contains("\"format\": 1", "\"choices\": [ \"First.\", \"Second.\" ]")
        .containsOnlyOnce("\"distance\": \"rank\"")
        .containsOnlyOnce("\"reason\": \"Tails.\"");
    write(path());
    assertThat(folder.resolve("summary.json"))
        .content()
        .doesNotContain("choices", "distance", "reason");
  }

  @Test
  void stabilityIsAllThatItAddsToTheFiles() throws IOException {
    write(path());
    assertThat(folder.resolve("a.edges.csv")).hasContent("source,target,weight\n0,1,2.5\n1,2,0.5");
    String plain = Files.readString(folder.resolve("a.graphml"));
    assertThat(plain).doesNotContain("stability");
    write(stablePath());
    assertThat(folder.resolve("a.edges.csv"))
        .hasContent("source,target,weight,stability\n0,1,2.5,0.0\n1,2,0.5,0.85");
    assertThat(folder.resolve("a.graphml"))
        .hasContent(
            plain
                .replace(
                    "<graph ",
                    "<key id=\"stability\" for=\"edge\" attr.name=\"stability\""
                        + " attr.type=\"double\"/>\n<graph ")
                .replace("2.5</data>", "2.5</data><data key=\"stability\">0.0</data>")
                .replace("0.5</data>", "0.5</data><data key=\"stability\">0.85</data>"));
  }

  @Test
  void confidencesComeLastAndComeBack() {
    write(path().withClusters(Partition.of(0, 0, 1)).withConfidence(new double[] {1, 0.45, 0}));
    assertThat(folder.resolve("a.nodes.csv"))
        .content()
        .startsWith("id,degree,component,cluster,confidence\n0,2.5,0,0,1.0\n");
    assertThat(ResultDirectory.read(folder).factor("a").confidence().orElseThrow())
        .containsExactly(1, 0.45, 0);
  }

  @Test
  void signsComeLastAndComeBack() {
    write(stablePath().withSigns(PairValues.of(3, (i, j) -> i + j == 1 ? 1 : -1)));
    assertThat(folder.resolve("a.edges.csv"))
        .hasContent("source,target,weight,stability,sign\n0,1,2.5,0.0,1\n1,2,0.5,0.85,-1");
    assertThat(folder.resolve("a.graphml"))
        .content()
        .contains("attr.name=\"sign\" attr.type=\"int\"", "<data key=\"sign\">-1</data></edge>");
    PairValues signs = ResultDirectory.read(folder).factor("a").signs().orElseThrow();
    assertThat(List.of(signs.get(1, 0), signs.get(1, 2))).containsExactly(1.0, -1.0);
  }

  @Test
  void edgesWithAStabilityAreReadAsAGraphByTheirWeights() {
    write(stablePath());
    Path edges = folder.resolve("a.edges.csv");
    assertThat(GraphFile.read(edges, path().axis(), ReadOptions.defaults()))
        .isEqualTo(GraphFile.read(edges, 3, ReadOptions.defaults()))
        .isEqualTo(path().laplacian());
  }

  @ParameterizedTest
  @ValueSource(strings = {",1.5", ",often", ",", ""})
  void aDamagedStabilityIsRefused(String damage) throws IOException {
    write(stablePath());
    Path edges = folder.resolve("a.edges.csv");
    Files.writeString(edges, Files.readString(edges).replace(",0.85", damage));
    assertThatThrownBy(() -> ResultDirectory.read(folder))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageFindingMatch("from 0 to 1, not 1.5|is not a number|is damaged");
  }

  @Test
  void labelsStayTextInEveryFile() throws Exception {
    ResultDirectory.write(graph("a"), folder);
    assertThat(Files.readString(folder.resolve("a.nodes.csv")))
        .contains("\n'=1+1,", "\n''=x,", "\n-5,", "\n'-a,", "\n'@b,");
    NodeList nodes =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("a.graphml").toFile())
            .getElementsByTagName("node");
    assertThat(
            IntStream.range(0, nodes.getLength())
                .mapToObj(k -> ((Element) nodes.item(k)).getAttribute("id")))
        .isEqualTo(LABELS);
    assertThat(GraphFile.read(folder.resolve("a.laplacian.mtx"), 10, ReadOptions.defaults()))
        .isEqualTo(graph("a").factors().get(0).laplacian());
  }

  @Test
  void axisNamesStayInsideTheDirectory() throws IOException {
    LearnedGraph graph = graph("../up", "/etc/x", "A", "a", "..", "con");
    ResultDirectory.write(graph, folder.resolve("out"));
    assertThat(Fixtures.names(folder)).containsExactly("out");
    assertThat(Fixtures.names(folder.resolve("out")))
        .hasSize(26)
        .contains("_._up.edges.csv", "a-2.graphml");
    assertSame(ResultDirectory.read(folder.resolve("out")), graph);
  }

  @Test
  void aRerunReplacesItsOwnFilesAndNoOthers() throws IOException {
    ResultDirectory.write(graph("old"), folder);
    Files.writeString(folder.resolve("mine.edges.csv"), "mine");
    ResultDirectory.write(graph("new"), folder);
    List<String> files =
        List.of(
            "mine.edges.csv",
            "new.edges.csv",
            "new.graphml",
            "new.laplacian.mtx",
            "new.nodes.csv",
            "report.html",
            "summary.json");
    assertThat(Fixtures.names(folder)).isEqualTo(files);
    assertThatThrownBy(() -> ResultDirectory.write(graph("mine"), folder))
        .hasMessageContaining("mine.edges.csv exists and is not part of an earlier result");
    assertThatThrownBy(() -> ResultDirectory.open(folder, folder.resolve("new.edges.csv")))
        .hasMessageContaining("would be replaced");
    assertThat(Fixtures.names(folder)).isEqualTo(files);
    assertThat(folder.resolve("mine.edges.csv")).hasContent("mine");
  }

  @Test
  void aFullDiskLeavesTheEarlierResult() throws IOException {
    FactorWriter full =
        mock(
            FactorWriter.class,
            call ->
                switch (call.getMethod().getName()) {
                  case "suffix" -> Optional.of("big");
                  case "parameters" -> List.of();
                  case "write" -> throw new IOException("No space left on device");
                  default -> "zzz";
                });
    ResultDirectory.write(graph("old"), folder);
    List<String> before = Fixtures.names(folder);
    try (ResultDirectory result = ResultDirectory.open(folder)) {
      assertThatThrownBy(
              () ->
                  result.addGraph(
                      graph("new"), Registry.defaults().with(full), Execution.defaults()))
          .hasMessageContaining("No space left on device");
    }
    assertThat(Fixtures.names(folder)).isEqualTo(before);
    assertSame(ResultDirectory.read(folder), graph("old"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3, 5})
  void aCommitThatWasKilledIsFinishedByTheNextReader(int moved) throws IOException {
    Path out = folder.resolve("out");
    Path committed = out.resolve(".pgl-committed");
    ResultDirectory.write(graph("old"), out);
    ResultDirectory.write(graph("new"), committed);
    if (moved > 0) {
      Files.move(out.resolve("summary.json"), committed.resolve(".old-summary"));
    }
    for (String name :
        List.of("new.edges.csv", "new.graphml", "new.laplacian.mtx", "new.nodes.csv")
            .subList(0, Math.max(0, moved - 1))) {
      Files.move(committed.resolve(name), out.resolve(name));
    }
    assertSame(ResultDirectory.read(out), graph("new"));
    assertThat(Fixtures.names(out)).hasSize(6);
  }

  @Test
  void refusesUnknownFormatsAndDamage() throws IOException {
    ResultDirectory.write(graph("a"), folder);
    Files.writeString(folder.resolve("a.edges.csv"), "source,target,weight\n");
    assertThatThrownBy(() -> ResultDirectory.read(folder))
        .hasMessageContaining("a.edges.csv: It has 0 rows");
    Path summary = folder.resolve("summary.json");
    Files.writeString(summary, Files.readString(summary).replace("\"format\": 1", "\"format\": 7"));
    assertThatThrownBy(() -> ResultDirectory.read(folder)).hasMessageContaining("has format 7");
    assertThatThrownBy(() -> ResultDirectory.write(graph("a"), folder))
        .hasMessageContaining("has format 7");
  }

  @Test
  void aFailedWriteCanBeToldFromBadInput(@TempDir Path folder) throws IOException {
    try (ResultDirectory result = ResultDirectory.open(folder.resolve("taken/result"))) {
      assertThatThrownBy(() -> result.addText("../outside.txt", ""))
          .isExactlyInstanceOf(InvalidInputException.class);
    }
    try (ResultDirectory result = ResultDirectory.open(folder.resolve("late/result"))) {
      Files.writeString(folder.resolve("late"), "a file that came after the check");
      assertThatThrownBy(() -> result.addText("note.txt", ""))
          .isInstanceOf(WriteFailedException.class)
          .isInstanceOf(InvalidInputException.class)
          .hasCauseInstanceOf(IOException.class);
    }
  }
}
