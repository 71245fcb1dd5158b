package org.productgraph.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.productgraph.graph.Edge;
import org.productgraph.graph.PairValues;
import org.productgraph.io.GraphFile;
import org.productgraph.io.ResultDirectory;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.run.Execution;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;

/** Learning from the matrices of some readings: two separate chains of six nodes. */
class GivenTest {
  private static final int NODES = 12;
  private static final int READINGS = 200;
  private static final Axis AXIS =
      Axis.of("node", IntStream.range(0, NODES).mapToObj(k -> "n" + k).toList());
  private static final double[][] SERIES = new double[NODES][READINGS];

  @TempDir static Path files;
  @TempDir Path out;

  @BeforeAll
  static void write() throws IOException {
    Random random = new Random(1);
    for (int node = 0; node < NODES; node++) {
      double sum = 0;
      for (int t = 0; t < READINGS; t++) {
        SERIES[node][t] = random.nextGaussian() + (node % 6 == 0 ? 0 : 0.8 * SERIES[node - 1][t]);
        sum += SERIES[node][t];
      }
      for (int t = 0; t < READINGS; t++) {
        SERIES[node][t] -= sum / READINGS;
      }
    }
    table("readings", READINGS, Integer::toString, (t, node) -> SERIES[node][t]);
    table("covariance", NODES, AXIS::label, GivenTest::covariance);
    table("correlation", NODES, AXIS::label, GivenTest::correlation);
    table(
        "distance",
        NODES,
        AXIS::label,
        (i, j) -> Math.sqrt(covariance(i, i) + covariance(j, j) - 2 * covariance(i, j)));
    table(
        "gappy",
        NODES,
        AXIS::label,
        (i, j) -> i == 11 || j == 11 || i + j == 1 ? Double.NaN : correlation(i, j));
  }

  private static double covariance(int i, int j) {
    return IntStream.range(0, READINGS).mapToDouble(t -> SERIES[i][t] * SERIES[j][t]).sum()
        / READINGS;
  }

  private static double correlation(int i, int j) {
    return covariance(i, j) / Math.sqrt(covariance(i, i) * covariance(j, j));
  }

  private static void table(
      String name, int rows, IntFunction<String> label, PairValues.Formula entry)
      throws IOException {
    StringBuilder text = new StringBuilder("," + String.join(",", AXIS.labels()) + "\n");
    for (int k = 0; k < rows; k++) {
      int row = k;
      text.append(
          IntStream.range(0, NODES)
              .mapToObj(node -> Double.toString(entry.at(row, node)))
              .collect(Collectors.joining(",", label.apply(row) + ",", "\n")));
    }
    Files.writeString(file(name), text);
  }

  private static Path file(String name) {
    return files.resolve(name + ".csv");
  }

  private Run learn(String name, String options) {
    return Run.ok("learn %s --out %s " + options, file(name), out);
  }

  private List<Edge> edges() {
    return GraphFile.read(out.resolve("node.edges.csv"), AXIS, ReadOptions.defaults()).edges();
  }

  @ParameterizedTest
  @CsvSource({
    "correlation, '', --distance correlation --degree 3",
    "correlation, '', --distance correlation --components auto",
    "correlation, ' --readings 200', --distance correlation --method mle",
    "covariance, '', --regularizer log-degree",
    "covariance, '', --distance correlation --components 2",
    "covariance, ' --readings 200', --method mle",
    "correlation, ' --readings 200', --distance correlation --method direct",
    "covariance, ' --readings 200', --distance correlation --method direct --opposites node",
    "covariance, '', --distance correlation --method auto",
    "distance, '', --method pgl",
    "distance, '', --method knn",
    "distance, ' --readings 200', --method mle"
  })
  void aMatrixGivesTheGraphOfItsReadings(String kind, String readings, String options) {
    learn("readings", "--no-report --across node --axes node --sample column1 " + options);
    List<Edge> expected = edges();
    Run run = learn(kind, "--no-report --given " + kind + readings + " " + options);
    assertThat(run.err()).doesNotContain("warning");
    List<Edge> found = edges();
    assertThat(found).hasSameSizeAs(expected).hasSizeGreaterThanOrEqualTo(10);
    for (int e = 0; e < found.size(); e++) {
      assertThat(found.get(e).source()).isEqualTo(expected.get(e).source());
      assertThat(found.get(e).target()).isEqualTo(expected.get(e).target());
      assertThat(found.get(e).weight()).isCloseTo(expected.get(e).weight(), withinPercentage(1e-3));
    }
  }

  @ParameterizedTest
  @CsvSource({"--method pgl", "--method mle --readings 200"})
  void missingAndForbiddenPairsGetNoEdge(String method) throws IOException {
    Path pairs = Files.writeString(file("pairs"), "source,target\nn2,n3\n");
    Run run =
        Run.ok(
            "learn %s --given correlation --forbid node=%s --out %s " + method,
            file("gappy"),
            pairs,
            out);
    assertThat(run.err()).contains("'n11' has no entries in the matrix").doesNotContain("constant");
    assertThat(edges().stream().map(edge -> edge.source() + "-" + edge.target()))
        .contains("1-2", "3-4")
        .doesNotContain("0-1", "2-3", "10-11");
  }

  @Test
  void theResultStatesNoNumberOfSamples() throws IOException {
    Path places = Files.writeString(file("places"), "share,x,y\nn0,0,0\nn1,1,2\n");
    Run.ok(
        "learn %s --given correlation --axes share --coords share=%s --out %s",
        file("correlation"), places, out);
    assertThat(Files.readString(out.resolve("summary.json")))
        .contains("\"given\": \"correlation\"")
        .doesNotContain("sample", "readings");
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("a correlation matrix of share (12 nodes).");
  }

  @Test
  void chanceIsJudgedOnlyFromAKnownCount() throws IOException {
    table("noise", NODES, AXIS::label, (i, j) -> i == j ? 1 : 0.1 * Math.sin(1.0 + i * j));
    assertThat(learn("noise", "--given correlation").err()).doesNotContain("warning");
    assertThat(learn("noise", "--given correlation --readings 50").err()).contains("chance");
  }

  @Test
  void aMatrixWithoutGivenIsPointedOut() {
    Path file = file("covariance");
    assertThat(Run.ok("inspect %s", file).out().strip()).endsWith(" --given covariance");
    Run.of("learn %s --out %s", file, out).assertRefused("--given covariance");
    assertThat(learn("distance", "--across node --axes node --sample column1").err())
        .contains("use --given distance");
  }

  @Test
  void anArrayIsReadToo() {
    double[][] rows = {{0, 1, 5}, {1, 0, 2}, {5, 2, 0}};
    try (ResultDirectory directory = ResultDirectory.open(files.resolve("array"))) {
      directory.addSignals("m.npy", Signals.of(rows, Axis.of("node", 3)), Execution.defaults());
      directory.commit();
    }
    Path array = files.resolve("array/m.npy");
    assertThat(Run.ok("learn %s --out %s", array, out).err()).contains("use --given distance");
    Run.ok("learn %s --given distance --method knn:k=1 --out %s", array, out);
    assertThat(out.resolve("node.edges.csv")).content().contains("0,1,", "1,2,").hasLineCount(3);
  }

  @ParameterizedTest
  @CsvSource({
    "--given covariance --stability 5, --stability needs the readings",
    "--given covariance --log, --log needs the readings",
    "--given covariance --log1p, --log1p needs the readings",
    "--given covariance --standardize node, --standardize needs the readings",
    "--given covariance --sample day, --sample does not apply",
    "--given covariance --distance changes, 'changes'' needs the readings'",
    "--given covariance --method biglasso, --method biglasso needs the readings",
    "--given covariance --counts sample, --counts needs the readings",
    "--given covariance --method direct, Give that with --readings",
    "--given correlation, use --given covariance",
    "--readings 200, needs --given"
  })
  void whatNeedsTheReadingsIsRefused(String options, String message) {
    Run.of("learn %s --out %s " + options, file("covariance"), out).assertRefused(message);
  }

  @Test
  void mleAsksForTheNumberOfReadings() {
    Run run = Run.of("learn %s --given covariance --method mle --out %s", file("covariance"), out);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("Give that with --readings.");
  }
}
