package org.productgraph.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.run.Execution;
import org.productgraph.signal.Signals;
import org.productgraph.synthetic.GraphFamily;
import org.productgraph.synthetic.SignalGenerator;

class ClusterSearchTest {
  private static final ProductGraphLearner PLAIN =
      ProductGraphLearner.defaults().withDataChecks(false);
  private static final ProductGraphLearner AUTO = PLAIN.withMethod("auto");

  /** Groups of consecutive nodes, each of which follows a series of its own. */
  private static double[][] groups(int count, int size, double noise) {
    double[][] shared = Series.noise(1, 150, count);
    double[][] values = Series.noise(2, 150, count * size);
    for (int t = 0; t < values.length; t++) {
      for (int node = 0; node < count * size; node++) {
        values[t][node] = shared[t][node / size] + noise * values[t][node];
      }
    }
    return values;
  }

  private static Partition runsOf(int size, int nodes) {
    return Partition.of(IntStream.range(0, nodes).map(node -> node / size).toArray());
  }

  private static LearnedGraph suggested(ProductGraphLearner learner, double[][] values) {
    return learner.withSuggestedComponents("s").learn(Series.signals(values));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pgl", "auto", "mle", "direct"})
  void manySmallGroupsBecomeTheComponents(String method) {
    LearnedGraph graph = suggested(PLAIN.withMethod(method), groups(30, 3, 0.7));
    assertThat(graph.factor("s").laplacian().components()).isEqualTo(runsOf(3, 90));
    assertThat(graph.isConverged()).isTrue();
    assertThat(String.join(" ", graph.choices()))
        .containsPattern("suggest 30 clusters. Their agreement under perturbation is (9.|100)%");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pgl:start=best", "auto", "mle:start=best", "direct"})
  void aGivenNumberIsMetAndGetsConfidences(String method) {
    Signals signals = Series.signals(groups(6, 8, 1));
    for (int count : new int[] {1, 4, 6, 9, 30}) {
      Factor factor =
          PLAIN.withMethod(method).withComponents("s", count).learn(signals).factor("s");
      assertThat(factor.laplacian().components().count()).isEqualTo(count);
      assertThat(factor.confidence().orElseThrow()).hasSize(48);
      if (count == 6) {
        assertThat(factor.clusters()).isEqualTo(runsOf(8, 48));
        assertThat(factor.confidence().orElseThrow()).containsOnly(1);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"noise", "chain", "ring", "grid", "random"})
  void dataWithoutClustersHasOne(String kind) {
    int ones = 0;
    for (int seed = 0; seed < 10; seed++) {
      int n = 30 + 6 * seed;
      SparseLaplacian truth =
          switch (kind) {
            case "ring" -> SparseLaplacian.cycle(n);
            case "grid" -> GraphFamily.GRID.draw(n, seed);
            case "random" -> GraphFamily.ERDOS_RENYI.draw(n, seed);
            default -> SparseLaplacian.chain(n);
          };
      Signals drawn = SignalGenerator.of(List.of(truth)).draw(200, seed);
      double[][] values =
          kind.equals("noise")
              ? Series.noise(seed, 200, n)
              : IntStream.range(0, 200).mapToObj(drawn::sample).toArray(double[][]::new);
      LearnedGraph graph = suggested(PLAIN, values);
      boolean said = graph.choices().stream().anyMatch(text -> text.contains("no clear clusters"));
      ones += said && graph.factor("s").laplacian().components().count() == 1 ? 1 : 0;
    }
    assertThat(ones).isGreaterThanOrEqualTo(9);
  }

  @Test
  void aPairThatLiesApartIsNeitherCountedNorJoined() {
    double[][] values = Series.chain(300, 42, (node, step, before) -> step);
    double[][] pair = Series.noise(1, 300, 2);
    for (int t = 0; t < 300; t++) {
      values[t][40] = 3 * pair[t][0];
      values[t][41] = 3 * pair[t][0] + 0.1 * pair[t][1];
    }
    Factor factor = suggested(PLAIN, values).factor("s");
    assertThat(factor.clusters().count()).isEqualTo(1);
    assertThat(factor.laplacian().components()).isEqualTo(runsOf(40, 42));
  }

  @Test
  void aPairThatLiesApartFromAllClustersIsOneOfThem() {
    double[][] values =
        Arrays.stream(groups(5, 5, 0.7))
            .map(row -> Arrays.copyOf(row, 22))
            .toArray(double[][]::new);
    assertThat(suggested(AUTO, values).clusters()).isEqualTo(runsOf(5, 22));
  }

  @Test
  void groupsThatAreAllPairsStay() {
    assertThat(suggested(AUTO, groups(15, 2, 1)).clusters()).isEqualTo(runsOf(2, 30));
  }

  @Test
  void anOutlierIsTiedToItsClusterAndTheOtherEdgesStay() {
    double[][] values = groups(3, 12, 0.5);
    double[][] own = Series.noise(7, 150, 1);
    for (int t = 0; t < 150; t++) {
      values[t][5] = 3 * values[t][4] + own[t][0];
    }
    ProductGraphLearner learner = PLAIN.withBeta("s", 0.1);
    Laplacian free = learner.learn(Series.signals(values)).factor("s").laplacian();
    LearnedGraph found = suggested(learner, values);
    SparseLaplacian tied = SparseLaplacian.copyOf(found.factor("s").laplacian());
    assertThat(free.components().groupSizes()).containsExactly(11, 1, 12, 12);
    assertThat(tied.components()).isEqualTo(runsOf(12, 36));
    assertThat(tied.edgeCount()).isEqualTo(free.edgeCount() + 1);
    assertThat(tied.weight(4, 5)).isPositive();
    assertThat(tied.trace()).isCloseTo(free.trace(), within(1e-9));
    free.forEachEdge(
        (i, j, weight) -> assertThat(tied.weight(i, j)).isCloseTo(weight, within(1e-3)));
    assertThat(found.warnings()).singleElement().asString().contains("1 further edge of");
  }

  @Test
  void directLinksNoNoiseForTheSakeOfOneCluster() {
    Factor factor = suggested(PLAIN.withMethod("direct"), Series.noise(1, 200, 40)).factor("s");
    assertThat(factor.clusters().count()).isEqualTo(1);
    assertThat(factor.laplacian().edgeCount()).isLessThanOrEqualTo(1);
  }

  @Test
  void aNodeBetweenTwoGroupsIsTheDoubtfulOne() {
    double[][] values = groups(2, 15, 0.5);
    for (int t = 0; t < 150; t++) {
      // The second group is the first backwards, so that the node leans to neither by chance.
      System.arraycopy(values[149 - t], 1, values[t], 16, 14);
    }
    for (double[] x : values) {
      x[15] = (x[1] + x[2] + x[3] + x[16] + x[17] + x[18]) / 6;
    }
    Arrays.setAll(values, t -> Arrays.copyOfRange(values[t], 1, 30));
    double[] confidence = suggested(AUTO, values).factor("s").confidence().orElseThrow();
    assertThat(IntStream.range(0, 29).filter(node -> confidence[node] < 0.9)).containsExactly(14);
  }

  @Test
  void groupsWithinGroupsNameTheOtherNumber() {
    double[][] values = groups(4, 10, 0.6);
    double[][] halves = Series.noise(3, 150, 8);
    for (int t = 0; t < values.length; t++) {
      for (int node = 0; node < 40; node++) {
        values[t][node] += 0.3 * halves[t][node / 5];
      }
    }
    assertThat(String.join(" ", suggested(AUTO, values).choices()))
        .containsPattern("suggest (4 .*Nearly as good: .*8|8 .*Nearly as good: 4) \\(");
  }

  @Test
  void theThreadsPlayNoPartAndProgressIsReported() {
    double[][] values = groups(8, 12, 2);
    List<String> tasks = new CopyOnWriteArrayList<>();
    Execution many =
        Execution.defaults().withThreads(5).withListener((task, done, all) -> tasks.add(task));
    LearnedGraph first = suggested(AUTO.withExecution(many), values);
    LearnedGraph second = suggested(AUTO.withExecution(many.withThreads(1)), values);
    assertThat(first.clusters().count()).isGreaterThan(1);
    assertThat(first.clusters()).isEqualTo(second.clusters());
    assertThat(first.choices()).isEqualTo(second.choices());
    assertThat(first.factor("s").confidence().orElseThrow())
        .containsExactly(second.factor("s").confidence().orElseThrow());
    assertThat(tasks).contains("Finding the clusters of s");
  }

  @Test
  void forbiddenPairsSplitAGroup() {
    SparseLaplacian.Builder apart = SparseLaplacian.builder(30);
    for (int i = 0; i < 5; i++) {
      for (int j = 5; j < 10; j++) {
        apart.add(i, j, 1);
      }
    }
    Partition found =
        suggested(AUTO.withForbidden("s", apart.build()), groups(3, 10, 0.5)).clusters();
    assertThat(found.groupSizes()).containsExactly(5, 5, 10, 10);
  }

  @Test
  void aDegreeAndStabilityHoldInsideTheClusters() {
    Factor factor = suggested(AUTO.withDegree(3).withStability(2), groups(4, 12, 1)).factor("s");
    assertThat(factor.laplacian().components()).isEqualTo(runsOf(12, 48));
    assertThat(factor.laplacian().edgeCount()).isBetween(66L, 78L);
    assertThat(factor.stability()).isPresent();
  }
}
