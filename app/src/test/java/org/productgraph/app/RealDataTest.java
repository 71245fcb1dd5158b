package org.productgraph.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.graph.Edge;
import org.productgraph.graph.KroneckerSum;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Vectors;
import org.productgraph.io.DataFile;
import org.productgraph.io.GraphFile;
import org.productgraph.io.ResultDirectory;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.metrics.GraphScore;
import org.productgraph.metrics.MutualInformation;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.synthetic.SignalGenerator;

class RealDataTest {
  private static final String COIL =
      "learn %s --variable X --shape 16384,36,10 --dims pixel,view,object --sample pixel --out %s";

  @TempDir Path out;

  /** The true factors in one of the paper's files. */
  static List<SparseLaplacian> factors(String file, int p, int q) {
    return List.of(
        GraphFile.read(
                Run.data(file), p, ReadOptions.defaults().withReaderArgument("variable", "Lp"))
            .normalized(),
        GraphFile.read(
                Run.data(file), q, ReadOptions.defaults().withReaderArgument("variable", "Lq"))
            .normalized());
  }

  @Test
  void findsThePapersCommunityGraphs() {
    List<SparseLaplacian> truth = factors("community-graphs.mat", 10, 15);
    ProductGraphLearner learner =
        ProductGraphLearner.defaults().withBeta("axis1", 0.2).withBeta("axis2", 0.3);
    double[] means = new double[2];
    for (int seed = 0; seed < 10; seed++) {
      LearnedGraph graph = learner.learn(SignalGenerator.of(truth).draw(1000, seed));
      Arrays.setAll(
          means,
          m ->
              means[m]
                  + GraphScore.of(truth.get(m), graph.factors().get(m).laplacian()).fScore() / 10);
    }
    System.out.println("Community graphs, F-scores: " + Arrays.toString(means));
    assertThat(means[0]).isGreaterThanOrEqualTo(0.97);
    assertThat(means[1]).isGreaterThanOrEqualTo(0.88);
  }

  @Test
  void linksEveryNeighbouringViewOfTheTurntable() {
    Run.ok(COIL, Run.data("coil.mat"), out);
    SparseLaplacian views = ResultDirectory.read(out).factor("view").laplacian();
    assertThat(IntStream.range(0, 36)).allMatch(view -> views.weight(view, (view + 1) % 36) > 0);
  }

  @Test
  void namesTheStationWithoutReadings() {
    Run run =
        Run.ok(
            "learn %s --axes station,month --sample day --value pm25 --out %s",
            Run.data("air-quality-train.csv"), out);
    assertThat(run.err()).contains("'Chennai 1' has no readings");
  }

  @Test
  void findsThePapersComponents() {
    List<SparseLaplacian> truth = factors("component-graphs.mat", 20, 15);
    double nmi = 0;
    for (int seed = 0; seed < 20; seed++) {
      LearnedGraph graph =
          ProductGraphLearner.defaults()
              .withComponents("axis1", 4)
              .withComponents("axis2", 3)
              .learn(SignalGenerator.of(truth).draw(1000, seed));
      assertThat(graph.factors())
          .map(factor -> factor.laplacian().components().count())
          .containsExactly(4, 3);
      nmi +=
          MutualInformation.normalized(graph.clusters(), KroneckerSum.of(truth).components()) / 20;
    }
    assertThat(nmi).isGreaterThanOrEqualTo(0.97);
  }

  @Test
  void groupsViewsAndObjects() {
    Run.ok(COIL + " --components view=5 --components object=3", Run.data("coil.mat"), out);
    assertThat(ResultDirectory.read(out).factors())
        .map(factor -> factor.laplacian().components().count())
        .containsExactly(5, 3);
  }

  @Test
  void fillsTheHeldOutAirQualityReadingsAsWellWithoutOptions() {
    double given = airQualityRmse(" --fix t=chain --log");
    assertThat(given).isLessThanOrEqualTo(26.6);
    assertThat(airQualityRmse("")).isLessThanOrEqualTo(1.03 * given);
  }

  private double airQualityRmse(String options) {
    String command = "impute %s --axes station,t --value pm25 --out %s" + options;
    assertThat(Run.ok(command, Run.data("air-quality-train.csv"), out).out())
        .contains("mean fill", "linear interpolation");
    Map<String, Double> filled = readings(out.resolve("completed.csv"));
    double[] errors =
        readings(Run.data("air-quality-test.csv")).entrySet().stream()
            .mapToDouble(reading -> Math.abs(filled.get(reading.getKey()) - reading.getValue()))
            .toArray();
    assertThat(Vectors.sum(errors) / 1492).isLessThanOrEqualTo(13.4);
    return Math.sqrt(Vectors.dot(errors, errors) / 1492);
  }

  private static Map<String, Double> readings(Path table) {
    try (Stream<String> lines = Files.lines(table)) {
      return lines
          .skip(1)
          .map(line -> line.split(","))
          .collect(
              Collectors.toMap(
                  cells -> cells[0] + "/" + cells[3], cells -> Double.valueOf(cells[4])));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void theLikelihoodsHeaviestViewEdgesAreTheRing() {
    Run.ok(COIL + " --method mle", Run.data("coil.mat"), out);
    Stream<Edge> edges = ResultDirectory.read(out).factor("view").laplacian().edges().stream();
    assertThat(edges.sorted(Comparator.comparingDouble(edge -> -edge.weight())).limit(36))
        .hasSize(36)
        .allMatch(edge -> List.of(1, 35).contains(edge.target() - edge.source()));
  }

  @Test
  void theLikelihoodOfDailyChangesConvergesThoughTwoStationsRepeatEachOther() {
    try (DataFile data =
        DataFile.open(
            Run.data("air-quality-train.csv"),
            ReadOptions.defaults().withAxes("station", "t").withValue("pm25"))) {
      double[] values = data.signals().sample(0);
      double[] changes = new double[30 * 359];
      Arrays.setAll(changes, k -> Math.log(values[k + k / 359 + 1] / values[k + k / 359]));
      LearnedGraph graph =
          ProductGraphLearner.defaults()
              .withMethod("mle")
              .withFixed("t", SparseLaplacian.chain(359))
              .learn(
                  Signals.of(
                      new double[][] {changes}, data.signals().axes().get(0), Axis.of("t", 359)));
      assertThat(graph.isConverged()).isTrue();
      assertThat(graph.warnings()).anyMatch(warning -> warning.contains("'Hyderabad', 'Varanasi'"));
    }
  }
}
