package org.productgraph.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.metrics.GraphScore;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;
import org.productgraph.synthetic.GraphFamily;
import org.productgraph.synthetic.SignalGenerator;

class AutoTest {
  private static final ProductGraphLearner DEFAULTS = ProductGraphLearner.defaults();
  private static final ProductGraphLearner AUTO = DEFAULTS.withMethod("auto");

  @ParameterizedTest
  @CsvSource({
    "alike, values, mle, like levels and scales",
    "levels, correlation, pgl, differ in level or scale",
    "scales, correlation, pgl, differ in level or scale",
    "tails, rank, pgl, heavy tails",
    "walks, changes, pgl, nodes drift so much along the samples",
    "totals, changes, pgl, nodes drift so much along the samples"
  })
  void findsAChainInAnyGuise(String kind, String distance, String estimator, String reason) {
    LearnedGraph graph = AUTO.learn(Series.signals(Series.withGaps(Series.guise(kind), 0.1)));
    assertThat(graph.method()).isEqualTo("auto");
    assertThat(graph.factor("s").distance()).contains(distance);
    assertThat(graph.factor("s").reason().orElseThrow()).contains(reason);
    assertThat(graph.settings().get("estimator")).startsWith(estimator);
    assertThat(Series.chained(graph)).isEqualTo(1);
    assertThat(graph.warnings()).isEmpty();
  }

  @Test
  void aMildDriftThatHidesTheLinksIsTakenOutInAnyOrderOfTheNodes() {
    // Slow series that all nodes mix in their own ways, over the chain's quick steps.
    double[][] values = Series.chain(600, 16, (node, step, before) -> step);
    double[][] slow = Series.noise(1, 600, 16);
    for (int t = 1; t < 600; t++) {
      for (int node = 0; node < 16; node++) {
        slow[t][node] += 0.97 * slow[t - 1][node];
        values[t][node] += 0.4 * slow[t][node];
      }
    }
    double[][] shuffled =
        Arrays.stream(values)
            .map(x -> IntStream.range(0, 16).mapToDouble(node -> x[node * 7 % 16]).toArray())
            .toArray(double[][]::new);
    for (double[][] data : List.of(values, shuffled)) {
      Factor factor = AUTO.learn(Series.signals(data)).factor("s");
      assertThat(factor.distance()).contains("changes");
      assertThat(factor.reason().orElseThrow()).contains("Halves of the data agree");
    }
  }

  @Test
  void smoothCurvesAreComparedByTheirShapesAndNotByTheirChanges() {
    // Six kinds of curve. Each node has a lesser curve of its own, which makes up its changes.
    double[][] kinds = drifting(1, 6, 0.99);
    double[][] own = drifting(2, 60, 0.5);
    double[][] values = new double[kinds.length][60];
    for (int t = 0; t < values.length; t++) {
      for (int node = 0; node < 60; node++) {
        values[t][node] = kinds[t][node / 10] + own[t][node];
      }
    }
    Factor factor = AUTO.learn(Series.signals(values)).factor("s");
    assertThat(factor.reason().orElseThrow()).contains("drift so much", "Halves of the data agree");
    assertThat(factor.distance().orElseThrow()).isIn("rank", "correlation");
    assertThat(factor.laplacian().edges()).allMatch(e -> e.source() / 10 == e.target() / 10);
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 20, 100})
  void unrelatedWalksAreComparedByTheirChanges(int nodes) {
    for (int seed = 0; seed < 5; seed++) {
      LearnedGraph graph = AUTO.learn(Series.signals(drifting(seed, nodes, 1)));
      assertThat(graph.factor("s").distance()).contains("changes");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"totals", "slopes", "seasons"})
  void trendsOfTheirOwnDoNotHideGroupsThatMoveTogether(String kind) {
    double[][] own = Series.noise(1, 200, 60);
    double[][] shared = Series.noise(2, 200, 10);
    double[] traits = Series.noise(3, 1, 60)[0];
    double[][] values = new double[200][60];
    for (int t = 1; t < 200; t++) {
      for (int node = 0; node < 60; node++) {
        double step = own[t][node] + 0.4 * shared[t][node / 6];
        values[t][node] =
            switch (kind) {
              case "totals" -> values[t - 1][node] + Math.rint(Math.exp(2 + traits[node] + step));
              case "slopes" -> values[t - 1][node] + traits[node] + step;
              default -> 8 * Math.sin(t / 8.0 + 3 * traits[node]) + step;
            };
      }
    }
    assertThat(AUTO.learn(Series.signals(values)).factor("s").distance()).contains("changes");
  }

  /** Returns unrelated series, of which each reading keeps a share of the one before. */
  private static double[][] drifting(long seed, int nodes, double kept) {
    double[][] values = Series.noise(seed, 300, nodes);
    for (int t = 1; t < values.length; t++) {
      for (int node = 0; node < nodes; node++) {
        values[t][node] += kept * values[t - 1][node];
      }
    }
    return values;
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 6, 40})
  void eachRunsOwnBaselinesAreRemoved(int runs) {
    double[][] steps = Series.chain(1200, 16, (node, step, before) -> step);
    double[][] baselines = Series.noise(1, runs, 16);
    int length = 1200 / runs;
    double[][][] values = new double[runs][16][length];
    for (int t = 0; t < 1200; t++) {
      for (int node = 0; node < 16; node++) {
        values[t / length][node][t % length] = steps[t][node] + 5 * baselines[t / length][node];
      }
    }
    LearnedGraph graph =
        AUTO.withFixed("t", SparseLaplacian.chain(length))
            .learn(Signals.of(values, Axis.of("s", 16), Axis.of("t", length)));
    assertThat(graph.factor("s").distance()).contains("correlation:baseline=remove");
    assertThat(Series.chained(graph)).isEqualTo(1);
  }

  @Test
  void answersOnAShortScaleAreNotThePapersModel() {
    double[][] answers = Series.chain(600, 16, (node, step, before) -> Math.rint(step));
    assertThat(AUTO.learn(Series.signals(answers)).factor("s").distance()).contains("correlation");
  }

  @Test
  void pointsInAFewDimensionsAreComparedAsTheyAre() {
    assertThat(AUTO.learn(Series.signals(Series.noise(1, 3, 50))).factor("s").distance())
        .contains("values");
  }

  @Test
  void recoversThePapersModel() {
    double mean = 0;
    for (int seed = 0; seed < 5; seed++) {
      List<SparseLaplacian> truth = Cases.graphs(seed, 20, 25);
      LearnedGraph graph = AUTO.learn(Cases.smooth(seed, 1000, 20, 25));
      for (int m = 0; m < 2; m++) {
        mean += GraphScore.of(truth.get(m), graph.factors().get(m).laplacian()).fScore() / 10;
      }
    }
    System.out.printf("The F-score of auto at 1,000 samples: %.3f%n", mean);
    assertThat(mean).isGreaterThan(0.97);
  }

  @Test
  void anOmittedNodeLeavesTheLikelihoodOfTheOtherAxisAsItWas() {
    Signals signals = Cases.smooth(3, 300, 6, 9);
    double[][] more =
        Arrays.stream(Cases.samples(signals))
            .map(x -> Arrays.copyOf(x, 72))
            .toArray(double[][]::new);
    ProductGraphLearner mle = DEFAULTS.withMethod("mle:constant=omit,select=none");
    Cases.assertClose(
        mle.learn(Signals.of(more, Axis.of("axis1", 8), Axis.of("axis2", 9)))
            .factor("axis2")
            .laplacian(),
        mle.learn(signals).factor("axis2").laplacian(),
        1e-6);
  }

  @Test
  void discountsAPairThatIsCloseByLuck() {
    // The ends of the chain overlap in 12 readings, which happen to be fairly close.
    double[][] values = Series.chain(600, 8, (node, step, before) -> step);
    for (int t = 0; t < 600; t++) {
      values[t][7] = t < 294 ? Double.NaN : t < 306 ? values[t][0] + 0.5 : values[t][7];
      values[t][0] = t < 306 ? values[t][0] : Double.NaN;
    }
    assertThat(Series.chained(DEFAULTS.learn(Series.signals(values)))).isLessThan(1);
    assertThat(Series.chained(AUTO.learn(Series.signals(values)))).isEqualTo(1);
  }

  @Test
  void keepsWhatTheUserHasSet() {
    Signals walks = Series.signals(Series.guise("walks"));
    LearnedGraph graph = AUTO.withDistance("rank").withDegree(2).learn(walks);
    assertThat(graph.factor("s").distance()).contains("rank");
    assertThat(graph.factor("s").laplacian().edgeCount()).isEqualTo(16);
    assertThat(
            AUTO.withRegularizer("frobenius")
                .learn(Series.signals(Series.guise("alike")))
                .settings())
        .containsEntry("s.regularizers", "frobenius");
    assertThat(AUTO.withFixed("s", SparseLaplacian.chain(16)).learn(walks).factor("s").distance())
        .isEmpty();
  }

  @Test
  void aDecisionServesFurtherDataAndStatistics() {
    Signals walks = Series.signals(Series.guise("walks"));
    ProductGraphLearner decided = AUTO.decidedFor(walks);
    assertThat(decided.learn(decided.statistics(walks)))
        .usingRecursiveComparison()
        .isEqualTo(AUTO.learn(walks));
    assertThatThrownBy(() -> AUTO.learn(Statistics.of(walks)))
        .hasMessageContaining("needs the signals themselves");
  }

  @Test
  void nodesThatAreAllConstantAreAnError() {
    assertThatThrownBy(
            () -> AUTO.learn(Series.signals(Series.chain(20, 5, (node, step, before) -> node))))
        .hasMessageContaining("No node of axis 's' varies");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pgl", "mle", "auto"})
  void theSuggestedCountIsThatOfTheTruthAndMayBeOne(String method) {
    ProductGraphLearner learner = DEFAULTS.withMethod(method).withSuggestedComponents("s");
    assertThat(learner.learn(Series.signals(Series.guise("alike"))).clusters().count())
        .isEqualTo(1);
    double[][] groups = Series.noise(1, 300, 34);
    for (double[] x : groups) {
      Arrays.setAll(x, node -> node < 30 ? 0.5 * x[node] + x[31 + node / 10] : Double.NaN);
    }
    LearnedGraph graph = learner.learn(Series.signals(groups));
    assertThat(graph.clusters())
        .isEqualTo(Partition.of(IntStream.range(0, 34).map(k -> k < 30 ? k / 10 : k).toArray()));
    assertThat(graph.choices()).anyMatch(text -> text.endsWith("suggest 3 clusters."));
  }

  @Test
  void aFewWalksAmongSteadyNodesAreFiltered() {
    double[][] values =
        Series.chain(400, 40, (node, step, before) -> step + (node < 8 ? before : 0));
    LearnedGraph graph = AUTO.learn(Series.signals(values));
    assertThat(graph.factor("s").reason().orElseThrow()).startsWith("20% of the nodes drift");
    assertThat(Series.chained(graph)).isEqualTo(1);
  }

  @Test
  void omittedNodesAreNotCountedInAnErrorEither() {
    Signals signals =
        Series.signals(
            Series.chain(
                50, 9, (node, step, before) -> node == 0 ? Double.NaN : node < 4 ? 5 : step));
    assertThatThrownBy(() -> AUTO.withComponents("s", 1).learn(signals))
        .hasMessageEndingWith("Ask for at least 2.");
    assertThat(AUTO.withComponents("s", 2).learn(signals).clusters().count()).isEqualTo(5);
  }

  @Test
  void tooFewComponentsAreAnsweredWithTheCountThatGivesThem() {
    Signals signals =
        Series.signals(
            Series.chain(
                50, 16, (node, step, before) -> node < 3 ? Double.NaN : node == 3 ? 5 : step));
    assertThatThrownBy(() -> AUTO.withComponents("s", 2).learn(signals))
        .hasMessageEndingWith("For 2 clusters of the other nodes, ask for 5.");
    assertThat(AUTO.withComponents("s", 5).learn(signals).warnings())
        .anyMatch(text -> text.contains("3 of the 5 components, which leaves 2 clusters"));
  }

  @Test
  void aLoneReadingIsNotCalledNoReading() {
    double[][] walks = Series.chain(300, 8, (node, step, before) -> before + step);
    for (int t = 1; t < walks.length; t++) {
      walks[t][0] = Double.NaN;
    }
    assertThat(AUTO.learn(Series.signals(walks)).warnings())
        .anyMatch(text -> text.contains("'0' has no readings whose change is known"));
  }

  @ParameterizedTest
  @EnumSource(GraphFamily.class)
  void thePapersModelIsKnownOnOneAxisToo(GraphFamily family) {
    for (int seed = 0; seed < 10; seed++) {
      Signals signals = SignalGenerator.of(List.of(family.draw(30, 100 + seed))).draw(300, seed);
      assertThat(AUTO.decidedFor(signals).statistics(signals).distance(0)).isEqualTo("values");
    }
  }

  @Test
  void nearTwinsAreNoClusterOfTheirOwn() {
    double[][] values = Series.chain(300, 42, (node, step, before) -> step);
    double[][] own = Series.noise(1, 300, 2);
    for (int t = 0; t < 300; t++) {
      values[t][40] = own[t][0];
      values[t][41] = own[t][0] + 0.1 * own[t][1];
    }
    assertThat(DEFAULTS.withSuggestedComponents("s").learn(Series.signals(values)).choices())
        .anyMatch(text -> text.endsWith("suggest 1 cluster."));
  }

  @Test
  void nodesThatDifferInLevelAloneAreComparedOnIt() {
    double[][] samples = new double[20][4];
    for (int t = 0; t < samples.length; t++) {
      int first = 4 * t;
      Arrays.setAll(samples[t], node -> first + node);
    }
    LearnedGraph graph =
        ProductGraphLearner.defaults()
            .withMethod("auto")
            .learn(Signals.of(samples, Axis.of("n", 4)));
    assertThat(graph.isConverged()).isTrue();
    assertThat(graph.factor("n").distance()).hasValue("values");
  }
}
