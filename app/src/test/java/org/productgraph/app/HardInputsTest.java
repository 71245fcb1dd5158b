package org.productgraph.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ch.qos.logback.classic.LoggerContext;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.Factor;
import org.productgraph.ProductGraphLearner;
import org.productgraph.graph.Edge;
import org.productgraph.graph.PairValues;
import org.productgraph.io.DataFile;
import org.productgraph.io.ResultDirectory;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.problem.Constraint;
import org.productgraph.problem.Objective;
import org.productgraph.problem.Problem;
import org.productgraph.problem.SolverOptions;
import org.productgraph.signal.Axis;
import org.productgraph.signal.TransformedSignals;
import org.slf4j.LoggerFactory;

/** Small invented files whose graphs are easy to get wrong. */
class HardInputsTest {
  private static final Path INPUTS = Path.of("src/test/resources/hard");

  @TempDir Path out;

  @Test
  void farGroupsGiveTheGraphOfDistancesComputedDirectly() {
    Path file = INPUTS.resolve("far_groups.npy");
    Run.ok("learn %s --dims t,s --sample t --out %s", file, out);
    Factor found = ResultDirectory.read(out).factor("s");
    try (DataFile data =
        DataFile.open(file, ReadOptions.defaults().withDims("t", "s").withSample("t"))) {
      List<double[]> samples = IntStream.range(0, 60).mapToObj(data.signals()::sample).toList();
      PairValues direct =
          PairValues.of(
              24, (i, j) -> samples.stream().mapToDouble(x -> Math.pow(x[i] - x[j], 2)).sum() / 60);
      Problem problem =
          Problem.of(
              24,
              List.of(
                  Objective.smoothness(direct),
                  Objective.frobenius(found.parameters().get("beta"))),
              List.of(Constraint.ofTrace(24)));
      assertThat(found.laplacian().toDense().data)
          .containsExactly(
              SolverOptions.defaults().solve(problem).laplacian().toDense().data, within(1e-8));
    }
  }

  @Test
  void theLikelihoodNamesTheDuplicateAndTheConstantNode() {
    assertThat(Run.ok("learn %s --method mle --out %s", INPUTS.resolve("dupconst.npy"), out).err())
        .contains("duplicates among '0', '1'")
        .containsPattern("is constant.*'5'");
  }

  @Test
  void theLikelihoodLogsItsStepsAndFitsOnARaggedPanel() {
    PrintStream err = System.err;
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    System.setErr(new PrintStream(log, true, UTF_8));
    try {
      Run.ok(
          "learn %s --across s --axes s,year --method mle -v --out %s",
          INPUTS.resolve("ragged_panel_260.csv"), out);
    } finally {
      System.setErr(err);
      ((LoggerContext) LoggerFactory.getILoggerFactory())
          .getLogger("org.productgraph")
          .setLevel(null);
    }
    assertThat(log.toString(UTF_8)).containsSubsequence("Step 1 leaves a gap", "A fit keeps");
    assertThat(ResultDirectory.read(out).isConverged()).isTrue();
  }

  @Test
  void oneSharedReadingDoesNotCloseAChain() {
    Run run =
        Run.ok(
            "learn %s --across s --axes s --sample date --out %s",
            INPUTS.resolve("one_overlap.csv"), out);
    assertThat(run.err()).contains("'s00' and 's11' share 1");
    Stream<Edge> edges = ResultDirectory.read(out).factor("s").laplacian().edges().stream();
    assertThat(edges.sorted(Comparator.comparingDouble(edge -> -edge.weight())).limit(11))
        .hasSize(11)
        .allMatch(edge -> edge.target() - edge.source() == 1);
  }

  private Run learn(String file, String more) {
    String sample = file.startsWith("zero") ? "run" : "date";
    return Run.ok(
        "learn %s --across s --axes s --sample " + sample + " --out %s " + more,
        INPUTS.resolve(file),
        out);
  }

  private List<Edge> edges() {
    return ResultDirectory.read(out).factor("s").laplacian().edges();
  }

  @Test
  void levelsAreWarnedOfAndAutoSeesThroughThem() {
    assertThat(learn("levels.csv", "").err()).contains("Levels and scales decide", "--method auto");
    assertThat(learn("levels.csv", "--method auto").err()).isEmpty();
    Axis axis = ResultDirectory.read(out).factor("s").axis();
    assertThat(edges())
        .hasSize(20)
        .allMatch(e -> axis.label(e.source()).charAt(0) == axis.label(e.target()).charAt(0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"levels.csv", "flat_channel.csv", "zero_block.csv", "one_overlap.csv"})
  void theOptionsThatAutoPrintsRepeatItsGraph(String file) {
    String printed = learn(file, "--method auto").out();
    List<Edge> chosen = edges();
    learn(file, printed.replaceFirst("(?s).*To repeat these choices, use ([^\\r\\n]*).*", "$1"));
    assertThat(edges()).isEqualTo(chosen);
  }

  @Test
  void aDeadChannelIsNamedAndAutoLeavesItUnlinked() {
    assertThat(learn("flat_channel.csv", "").err()).containsPattern("is constant.*'s10'");
    assertThat(learn("flat_channel.csv", "--method auto").err()).containsPattern("constant.*'s10'");
    double[] degrees = ResultDirectory.read(out).factor("s").laplacian().degrees();
    assertThat(IntStream.range(0, 20).filter(node -> degrees[node] == 0)).containsExactly(10);
  }

  @Test
  void zeroNodesAreBlamedAndAutoFindsTheChainOfTheOthers() {
    assertThat(learn("zero_block.csv", "").err())
        .contains("20 nodes are constant", "constant nodes took the edges")
        .doesNotContain("unlike all others");
    learn("zero_block.csv", "--method auto");
    assertThat(edges()).allMatch(edge -> edge.target() < 30);
    assertThat(edges()).filteredOn(edge -> edge.target() - edge.source() == 1).hasSize(29);
  }

  @Test
  void aMarkerOfGapsIsOfferedAsSuch() {
    assertThat(learn("sentinel.csv", "").err()).contains("use --missing -200.");
    assertThat(learn("sentinel.csv", "--missing -200").err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"pgl", "mle", "auto", "knn", "biglasso:alpha=0.01"})
  void noiseIsSaidToBeChance(String method) {
    assertThat(learn("independent.csv", "--method " + method).err())
        .contains("no stronger than chance");
  }

  @Test
  void zerosUnderALogarithmAreOfferedLog1p() {
    Path file = INPUTS.resolve("zero_block.csv");
    String command = "impute %s --across s --axes s --sample run --out %s ";
    Run.of(command + "--log", file, out).assertRefused("Use --log1p in place of --log");
    Run.of(command + "--log --log1p", file, out).assertRefused("not both");
    learn("zero_block.csv", "--log1p --distance s=correlation");
    try (DataFile data =
        DataFile.open(
            file, ReadOptions.defaults().withAcross("s").withAxes("s").withSample("run"))) {
      Factor expected =
          ProductGraphLearner.defaults()
              .withDistance("correlation")
              .learn(TransformedSignals.log1p(data.signals()))
              .factor("s");
      assertThat(edges()).isEqualTo(expected.laplacian().edges());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a:b", "a=b"})
  void anAxisWithPunctuationCanBeNamed(String axis) throws IOException {
    Path file = out.resolve("t.csv");
    StringBuilder table = new StringBuilder("\"" + axis + "\",t,value\n");
    IntStream.range(0, 60)
        .forEach(k -> table.append(k % 4 + "," + k / 4 + "," + k * k % 17 + "\n"));
    Files.writeString(file, table);
    Path result = out.resolve("result");
    Run.ok(
        "learn %s --axes %s --sample t --distance %s=rank --regularizer %s=log-degree --out %s",
        file, axis, axis, axis, result);
    assertThat(ResultDirectory.read(result).factor(axis).distance()).contains("rank");
  }
}
