package org.productgraph.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.graph.Edge;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.metrics.GraphScore;
import org.productgraph.problem.Objective;
import org.productgraph.problem.Status;
import org.productgraph.run.Execution;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;

class DirectTest {
  private static final ProductGraphLearner DIRECT =
      ProductGraphLearner.defaults().withMethod("direct");
  private static final ProductGraphLearner CORRELATED = DIRECT.withDistance("correlation");

  private static double[][] chain(int samples, int nodes) {
    return Series.chain(samples, nodes, (node, step, before) -> step);
  }

  private static SparseLaplacian learn(ProductGraphLearner learner, double[][] values) {
    LearnedGraph graph = learner.learn(Series.signals(values));
    assertThat(graph.isConverged()).isTrue();
    return graph.factor("s").laplacian();
  }

  private static double chainScore(SparseLaplacian graph) {
    return GraphScore.of(SparseLaplacian.chain(graph.size()), graph).fScore();
  }

  /** Each node follows two of those before it, so the graph has cycles. */
  private static double[][] network(long seed, int samples, int nodes) {
    double[][] values = Series.noise(seed, samples, nodes);
    for (double[] x : values) {
      for (int node = 2; node < nodes; node++) {
        x[node] += 0.5 * x[node - 1] + 0.4 * x[node / 2];
      }
    }
    return values;
  }

  /** On its own edges, the most likely model has just the correlations that were observed. */
  @ParameterizedTest
  @ValueSource(ints = {20, 60, 2000})
  void theWeightsAreThePartialCorrelationsOfTheMostLikelyModel(int samples) {
    int n = 30;
    double[][] values = network(samples, samples, n);
    SparseLaplacian graph = learn(CORRELATED.withDegree(3), values);
    DMatrixRMaj model = CommonOps_DDRM.identity(n);
    for (Edge edge : graph.edges()) {
      model.set(edge.source(), edge.target(), -edge.weight());
      model.set(edge.target(), edge.source(), -edge.weight());
    }
    CommonOps_DDRM.invert(model);
    assertThat(graph.edgeCount()).isEqualTo(45);
    for (Edge edge : graph.edges()) {
      int i = edge.source();
      int j = edge.target();
      assertThat(model.get(i, j) / Math.sqrt(model.get(i, i) * model.get(j, j)))
          .isCloseTo(Series.correlation(values, i, j), within(1e-6));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"alike", "scales", "tails", "walks", "totals"})
  void findsTheChainInAnyGuiseWithAtMostOneEdgeMore(String kind) {
    SparseLaplacian graph = learn(DIRECT, Series.withGaps(Series.guise(kind), 0.1));
    assertThat(IntStream.range(1, 16)).allMatch(node -> graph.weight(node - 1, node) > 0.3);
    assertThat(graph.edgeCount()).isLessThanOrEqualTo(16);
  }

  @ParameterizedTest
  @ValueSource(strings = {"values", "correlation", "rank", "changes", "rank:trend=remove"})
  void takesEveryDistance(String distance) {
    assertThat(chainScore(learn(DIRECT.withDistance(distance), Series.guise("scales"))))
        .isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"white", "memory", "walks", "lines", "noisy walks", "tails"})
  void unrelatedNodesGetNoEdges(String kind) {
    long edges = 0;
    for (int seed = 0; seed < 3; seed++) {
      double[][] values = Series.noise(seed, 200, 60);
      double[][] other = Series.noise(seed + 100, 200, 60);
      for (int node = 0; node < 60; node++) {
        double memory = 0;
        double walk = 0;
        for (int t = 0; t < 200; t++) {
          double own = values[t][node];
          memory = 0.8 * memory + own;
          walk += other[t][node];
          values[t][node] =
              switch (kind) {
                case "white" -> own;
                case "memory" -> memory;
                case "walks" -> walk;
                case "lines" -> own + other[0][node] * t / 100;
                case "noisy walks" -> own + 0.15 * walk;
                default -> own / other[t][node];
              };
        }
      }
      edges += learn(DIRECT, values).edgeCount();
    }
    assertThat(edges).isLessThanOrEqualTo(3);
  }

  @Test
  void outliersAndGapsTogetherGiveNoEdgesEither() {
    long edges = 0;
    for (int seed = 0; seed < 6; seed++) {
      double[][] values = Series.noise(seed, 200, 60);
      double[][] other = Series.noise(seed + 100, 200, 60);
      for (int t = 0; t < 200; t++) {
        for (int node = 0; node < 60; node++) {
          values[t][node] /= other[t][node];
        }
      }
      edges += learn(DIRECT, Series.withGaps(values, 0.5)).edgeCount();
    }
    assertThat(edges).isLessThanOrEqualTo(6);
  }

  @Test
  void manyGapsNeitherHideAChainNorSeemToBeOpposites() {
    LearnedGraph graph = DIRECT.learn(Series.signals(Series.withGaps(chain(400, 40), 0.7)));
    assertThat(chainScore(graph.factor("s").laplacian())).isGreaterThan(0.85);
    LearnedGraph noise =
        DIRECT.learn(Series.signals(Series.withGaps(Series.noise(1, 400, 60), 0.7)));
    assertThat(noise.factor("s").laplacian().edgeCount()).isZero();
    assertThat(noise.warnings()).noneMatch(text -> text.contains("negative correlations"));
  }

  @Test
  void unrelatedNodesGetNoEdgeFromADegreeOrFromTheClustersFound() {
    // Three groups of ten, and then three nodes of noise.
    double[][] values = Series.noise(1, 400, 33);
    double[][] shared = Series.noise(2, 400, 3);
    for (int t = 0; t < 400; t++) {
      for (int node = 0; node < 30; node++) {
        values[t][node] += shared[t][node / 10];
      }
    }
    SparseLaplacian dense = learn(DIRECT.withDegree("s", 8), values);
    assertThat(dense.edges()).hasSize(132).allMatch(edge -> edge.target() < 30);

    Factor found = DIRECT.withSuggestedComponents("s").learn(Series.signals(values)).factor("s");
    Partition groups =
        Partition.of(IntStream.range(0, 33).map(node -> node < 30 ? node / 10 : node).toArray());
    assertThat(found.laplacian().components()).isEqualTo(groups);
    assertThat(found.clusters()).isEqualTo(groups);
  }

  @ParameterizedTest
  @ValueSource(strings = {"correlation", "rank", "changes"})
  void trendsAreRemovedOnAnyAxis(String distance) {
    double[][][] values = {Series.noise(1, 12, 50), Series.noise(2, 12, 50)};
    double[][][] transposed = new double[2][50][12];
    for (int cell = 0; cell < 1200; cell++) {
      transposed[cell / 600][cell % 50][cell / 50 % 12] =
          values[cell / 600][cell / 50 % 12][cell % 50];
    }
    ProductGraphLearner learner = DIRECT.withDistance(distance + ":trend=remove");
    Axis s = Axis.of("s", 12);
    Axis t = Axis.of("t", 50);
    PairValues first = learner.statistics(Signals.of(values, s, t)).distances(0);
    PairValues second = learner.statistics(Signals.of(transposed, t, s)).distances(1);
    assertThat(second.get(3, 7)).isCloseTo(first.get(3, 7), within(1e-12));
  }

  @Test
  void repeatedReadingsCountOnce() {
    double[][] few = Series.noise(1, 100, 40);
    double[][] repeated = new double[1000][];
    Arrays.setAll(repeated, t -> few[t / 10]);
    assertThat(Statistics.of(Series.signals(few)).dependence(0)).isEqualTo(1);
    assertThat(Statistics.of(Series.signals(repeated)).dependence(0)).isBetween(7.0, 14.0);
    assertThat(learn(CORRELATED, repeated).edgeCount()).isZero();
  }

  @Test
  void needsNoMoreReadingsThanNodes() {
    assertThat(chainScore(learn(DIRECT, chain(50, 120)))).isGreaterThan(0.95);
  }

  @Test
  void correlationsNeedNotBeDefinite() {
    // Three pairs, each seen alone: a follows b and b follows c, yet c opposes a.
    double[][] values = Series.noise(1, 300, 3);
    for (int t = 0; t < 300; t++) {
      int first = t % 3;
      double[] x = values[t];
      x[(first + 1) % 3] = (first == 2 ? -1 : 1) * x[first] + 0.3 * x[(first + 1) % 3];
      x[(first + 2) % 3] = Double.NaN;
    }
    assertThat(chainScore(learn(CORRELATED, values))).isEqualTo(1);
    assertThat(learn(CORRELATED.withOpposites("s"), values).edgeCount()).isEqualTo(3);
  }

  @Test
  void correlationsMayBeAllButOne() {
    double[][] values = chain(400, 20);
    double[][] common = Series.noise(1, 400, 1);
    for (int t = 0; t < 400; t++) {
      for (int node = 0; node < 20; node++) {
        values[t][node] += 1000 * common[t][0];
      }
    }
    assertThat(learn(CORRELATED, values).edges())
        .filteredOn(edge -> edge.target() - edge.source() == 1)
        .hasSize(19);
  }

  @Test
  void aDuplicateHangsOnItsOriginalAndChangesNothingElse() {
    double[][] values = chain(300, 9);
    Arrays.stream(values).forEach(x -> x[8] = 5 + 2 * x[3]);
    Factor factor = CORRELATED.learn(Series.signals(values)).factor("s");
    assertThat(factor.laplacian().edgeCount()).isEqualTo(8);
    assertThat(factor.laplacian().weight(3, 8)).isEqualTo(1);
    assertThat(factor.laplacian().weight(3, 4)).isBetween(0.3, 0.7);
    assertThat(factor.warnings()).singleElement().asString().contains("duplicates", "'8'");
  }

  @Test
  void neitherTheOrderOfTheNodesNorTheThreadsMatter() {
    double[][] values = network(1, 150, 40);
    double[][] reversed =
        Arrays.stream(values)
            .map(x -> IntStream.range(0, 40).mapToDouble(k -> x[39 - k]).toArray())
            .toArray(double[][]::new);
    SparseLaplacian graph = learn(CORRELATED, values);
    SparseLaplacian other = learn(CORRELATED, reversed);
    assertThat(other.edgeCount()).isEqualTo(graph.edgeCount());
    for (Edge edge : graph.edges()) {
      assertThat(other.weight(39 - edge.source(), 39 - edge.target()))
          .isCloseTo(edge.weight(), within(1e-6));
    }
    assertThat(learn(CORRELATED.withExecution(Execution.defaults().withThreads(1)), values).edges())
        .isEqualTo(graph.edges());
  }

  @Test
  void everyAxisGetsItsGraph() {
    double[][][] values = new double[60][8][];
    Random random = new Random(1);
    for (double[][] x : values) {
      for (int row = 0; row < 8; row++) {
        x[row] = new double[10];
        double step = 0;
        for (int column = 0; column < 10; column++) {
          step = 0.6 * step + random.nextGaussian();
          x[row][column] = step + (row == 0 ? 0 : 0.6 * x[row - 1][column]);
        }
      }
    }
    assertThat(DIRECT.learn(Signals.of(values, Axis.of("a", 8), Axis.of("b", 10))).factors())
        .allMatch(factor -> chainScore(factor.laplacian()) == 1);
  }

  @Test
  void honoursForbiddenPairsComponentsAndTheSmallestWeight() {
    double[][] values = chain(500, 10);
    SparseLaplacian barred = SparseLaplacian.builder(10).add(4, 5, 1).build();
    SparseLaplacian around = learn(DIRECT.withForbidden("s", barred), values);
    assertThat(around.weight(4, 5)).isZero();
    assertThat(around.components().count()).isEqualTo(1);
    assertThat(learn(DIRECT.withComponents("s", 2), values).components().count()).isEqualTo(2);
    assertThat(learn(DIRECT.withMethod("direct:smallest=0.3"), network(1, 2000, 20)).edges())
        .isNotEmpty()
        .allMatch(edge -> edge.weight() > 0.3);
    assertThatThrownBy(() -> learn(DIRECT.withMethod("direct:smallest=1"), values))
        .hasMessageContaining("from 0 to below 1");
  }

  @Test
  void aPluginsCostsKeepAPairApart() {
    Signals signals = Signals.of(chain(500, 6), Axis.of("axis1", 6));
    PairValues costs = PairValues.of(6, (i, j) -> i + j == 1 ? 5 : 0);
    SparseLaplacian graph =
        TestRegularizer.of(Objective.edgeCost("cost", costs))
            .on(DIRECT)
            .learn(signals)
            .factor("axis1")
            .laplacian();
    assertThat(graph.weight(0, 1)).isZero();
    assertThat(graph.weight(0, 2)).isPositive();
    assertThatThrownBy(() -> DIRECT.withRegularizer("log-degree").learn(signals))
        .hasMessageContaining("does not take the regularizer 'log-degree'");
  }

  @Test
  void trueEdgesAreStableAndAStoppedFitSaysSo() {
    Signals signals = Series.signals(chain(400, 8));
    PairValues stability = DIRECT.withStability(4).learn(signals).factor("s").stability().get();
    assertThat(IntStream.range(1, 8)).allMatch(node -> stability.get(node - 1, node) == 1);
    Factor stopped = DIRECT.withMaxIterations(1).learn(signals).factor("s");
    assertThat(stopped.convergence().status()).isEqualTo(Status.ITERATION_LIMIT);
    assertThat(stopped.warnings()).anyMatch(text -> text.startsWith("Not converged"));
  }

  @Test
  void aLongAxisIsRefusedInFavourOfAuto() {
    assertThatThrownBy(() -> DIRECT.learn(Series.signals(Series.noise(1, 2, 6000))))
        .hasMessageContainingAll("6,000 nodes", "`withMethod(\"auto\")`");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pgl", "auto", "direct"})
  void oppositesGiveTheGraphThatFlippedSeriesWould(String method) {
    ProductGraphLearner learner = DIRECT.withMethod(method).withOpposites("s");
    double[][] flipped =
        Series.withGaps(
            Series.chain(300, 12, (node, step, before) -> node % 3 == 0 ? 7 - step : step), 0.1);
    Factor factor = learner.learn(Series.signals(flipped)).factor("s");
    Cases.assertClose(
        factor.laplacian(), learn(learner, Series.withGaps(chain(300, 12), 0.1)), 1e-6);
    for (Edge edge : factor.laplacian().edges()) {
      boolean mirrored = (edge.source() % 3 == 0) != (edge.target() % 3 == 0);
      assertThat(factor.signs().orElseThrow().get(edge.source(), edge.target()))
          .isEqualTo(mirrored ? -1 : 1);
    }
  }

  @Test
  void sharesThatAddUpToOneAllOpposeEachOther() {
    double[][] values = Series.noise(1, 500, 4);
    for (double[] x : values) {
      double mean = Arrays.stream(x).average().orElseThrow();
      Arrays.setAll(x, node -> 0.25 + x[node] - mean);
    }
    assertThat(learn(DIRECT.withOpposites("s"), values).edgeCount()).isEqualTo(6);
  }

  @Test
  void mirroredNodesShareTheirCluster() {
    double[][] values = Series.noise(1, 300, 14);
    for (double[] x : values) {
      Arrays.setAll(x, k -> k < 12 ? x[k] + (k % 2 == 0 ? 1 : -1) * x[12 + k / 6] : 0);
    }
    Signals signals =
        Series.signals(
            Arrays.stream(values).map(x -> Arrays.copyOf(x, 12)).toArray(double[][]::new));
    for (String method : List.of("auto", "direct")) {
      ProductGraphLearner learner = DIRECT.withMethod(method).withComponents("s", 2);
      assertThat(learner.learn(signals).warnings())
          .anyMatch(text -> text.contains("`withOpposites(\"s\")`"));
      LearnedGraph graph = learner.withOpposites("s").learn(signals);
      assertThat(graph.warnings()).isEmpty();
      assertThat(graph.clusters())
          .isEqualTo(Partition.of(IntStream.range(0, 12).map(k -> k / 6).toArray()));
    }
  }
}
