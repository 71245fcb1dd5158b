package org.productgraph.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.pairs.PairSweep;
import org.productgraph.run.Execution;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;
import org.productgraph.synthetic.GraphFamily;
import org.productgraph.synthetic.SignalGenerator;

/** The path that stores no distances must give the graphs of the one that does. */
class LongAxisTest {
  private static Statistics tiled(Supplier<Statistics> gather) {
    System.setProperty("pgl.distances", "tiled");
    try {
      return gather.get();
    } finally {
      System.clearProperty("pgl.distances");
    }
  }

  private static void assertSameEdges(LearnedGraph actual, LearnedGraph expected) {
    assertThat(actual.isConverged()).isTrue();
    SparseLaplacian graph = actual.factors().get(0).laplacian();
    assertThat(graph.edgeCount()).isEqualTo(expected.factors().get(0).laplacian().edgeCount());
    Cases.assertClose(graph, expected.factors().get(0).laplacian(), 1e-8);
  }

  @ParameterizedTest
  @CsvSource({
    "degree, 0",
    "degree, 0.2",
    "beta, 0",
    "dense, 0",
    "log-degree, 0",
    "log-degree, 0.2",
    "components, 0",
    "forbidden, 0"
  })
  void givesTheSameEdges(String setting, double gaps) {
    Signals signals =
        SignalGenerator.of(
                List.of(GraphFamily.ERDOS_RENYI.draw(531, 3, 1), SparseLaplacian.chain(6)))
            .withMissingRate(gaps)
            .draw(60, 1);
    ProductGraphLearner defaults = ProductGraphLearner.defaults();
    ProductGraphLearner learner =
        switch (setting) {
          case "degree" -> defaults.withDegree(8);
          case "beta" -> defaults.withBeta(0.1);
          case "dense" -> defaults.withBeta(10);
          case "log-degree" -> defaults.withRegularizer("log-degree");
          case "components" -> defaults.withComponents("axis1", 3);
          default -> defaults.withForbidden("axis1", GraphFamily.ERDOS_RENYI.draw(531, 3, 1));
        };
    Statistics statistics = tiled(() -> Statistics.of(signals));
    assertThat(((PairSweep) statistics.distances(0)).isCostly()).isTrue();
    LearnedGraph graph = learner.learn(statistics);
    assertSameEdges(graph, learner.learn(signals));
    assertThat(
            learner
                .withExecution(Execution.defaults().withThreads(1))
                .learn(statistics)
                .factors()
                .get(0)
                .laplacian())
        .isEqualTo(graph.factors().get(0).laplacian());
  }

  /** The stored distances never pass through single precision, so they say what is right. */
  @ParameterizedTest
  @ValueSource(strings = {"ties", "duplicates", "far groups", "huge and tiny nodes", "hubs"})
  void singlePrecisionRulesOutNoPairOfTheOptimum(String kind) {
    Random random = new Random(1);
    double[][] samples = new double[40][900];
    for (int t = 0; t < samples.length; t++) {
      int time = t + 1;
      Arrays.setAll(
          samples[t],
          node ->
              switch (kind) {
                case "ties" -> random.nextInt(2);
                case "duplicates" -> Math.sin((node / 3 + 1.0) * time);
                case "far groups" ->
                    1e5 * Math.sin((node % 9 + 1.0) * time) + random.nextGaussian();
                case "hubs" -> random.nextGaussian() * Math.exp(node % 30 / 20.0);
                default ->
                    random.nextGaussian() * (node % 301 == 0 ? 1e30 : node % 97 == 0 ? 1e-30 : 1);
              });
    }
    Signals signals = Signals.of(samples, Axis.of("axis1", 900));
    ProductGraphLearner fixedBeta = ProductGraphLearner.defaults().withBeta(0.0731);
    List<ProductGraphLearner> learners =
        new ArrayList<>(List.of(fixedBeta, fixedBeta.withBeta(7.31)));
    if (!kind.startsWith("huge")) {
      learners.add(fixedBeta.withRegularizer("log-degree"));
    }
    for (ProductGraphLearner learner : learners) {
      LearnedGraph expected = learner.learn(signals);
      System.setProperty("pgl.kernel", "vector");
      try {
        Statistics statistics = tiled(() -> Statistics.of(signals));
        LearnedGraph graph = learner.learn(statistics);
        assertSameEdges(graph, expected);
        assertThat(
                learner
                    .withExecution(Execution.defaults().withThreads(1))
                    .learn(statistics)
                    .product()
                    .factors())
            .isEqualTo(graph.product().factors());
      } finally {
        System.clearProperty("pgl.kernel");
      }
    }
  }

  @Test
  void constantNodesAreLeftOutAlike() {
    Random random = new Random(2);
    double[][] samples = new double[30][400];
    for (double[] sample : samples) {
      Arrays.setAll(sample, node -> node % 9 == 0 ? 1 : random.nextGaussian());
    }
    Signals signals = Signals.of(samples, Axis.of("axis1", 400));
    ProductGraphLearner learner =
        ProductGraphLearner.defaults().withDistance("correlation").withRegularizer("log-degree");
    LearnedGraph graph = learner.learn(tiled(() -> learner.statistics(signals)));
    assertSameEdges(graph, learner.learn(signals));
    assertThat(graph.factors().get(0).laplacian().degrees()[9]).isZero();
  }

  @Test
  void mergesWithEitherKind() {
    Signals first = SignalGenerator.of(Cases.graphs(1, 70, 4)).withMissingRate(0.1).draw(11, 1);
    Signals second = SignalGenerator.of(Cases.graphs(1, 70, 4)).draw(9, 2);
    ProductGraphLearner learner = ProductGraphLearner.defaults();
    Statistics dense = Statistics.of(first);
    LearnedGraph expected = learner.learn(dense.merge(Statistics.of(second)));
    assertSameEdges(
        learner.learn(tiled(() -> Statistics.of(first).merge(Statistics.of(second)))), expected);
    assertSameEdges(learner.learn(dense.merge(tiled(() -> Statistics.of(second)))), expected);
  }
}
