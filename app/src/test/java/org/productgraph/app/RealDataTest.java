package org.productgraph.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.io.GraphFile;
import org.productgraph.io.ResultDirectory;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.metrics.GraphScore;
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
}
