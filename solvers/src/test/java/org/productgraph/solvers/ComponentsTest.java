package org.productgraph.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.graph.KroneckerSum;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.linalg.DenseEigen;
import org.productgraph.internal.spectral.SpectralClustering;
import org.productgraph.metrics.MutualInformation;
import org.productgraph.run.Execution;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;
import org.productgraph.synthetic.GraphFamily;
import org.productgraph.synthetic.SignalGenerator;

class ComponentsTest {
  private static final ProductGraphLearner DEFAULTS = ProductGraphLearner.defaults();
  private static final List<SparseLaplacian> BLOCKS =
      List.of(GraphFamily.ERDOS_RENYI.draw(36, 3, 1), GraphFamily.GRID.draw(12, 2, 2));
  private static final Statistics STATISTICS =
      Statistics.of(SignalGenerator.of(BLOCKS).draw(300, 1));

  @Property(tries = 60, seed = "7")
  void theCountIsExactOnAnyData(
      @ForAll long seed,
      @ForAll @IntRange(min = 3, max = 40) int n,
      @ForAll boolean log,
      @ForAll @IntRange(min = -4, max = 1) int exponent) {
    int count = 1 + new Random(seed).nextInt(n - 1);
    ProductGraphLearner learner =
        DEFAULTS.withRegularizer(log ? "log-degree" : "frobenius").withComponents("axis1", count);
    LearnedGraph graph =
        (exponent < -3 ? learner : learner.withBeta(Math.pow(10, exponent)))
            .learn(Cases.smooth(seed, 8, n));
    assertThat(graph.isConverged()).isTrue();
    assertThat(graph.factors().get(0).laplacian().components().count()).isEqualTo(count);
  }

  @ParameterizedTest
  @EnumSource(GraphFamily.class)
  void clustersAtLeastAsWellAsSpectralClusteringOfAGaussianKernel(GraphFamily family) {
    double ours = 0;
    double theirs = 0;
    for (int seed = 0; seed < 4; seed++) {
      SparseLaplacian truth = family.draw(48, 4, seed);
      Statistics statistics =
          Statistics.of(SignalGenerator.of(List.of(truth, family.draw(15, seed))).draw(100, seed));
      ours +=
          MutualInformation.normalized(
                  truth.components(),
                  DEFAULTS.withComponents("axis1", 4).learn(statistics).factor("axis1").clusters())
              / 4;
      double[][] kernel = new double[48][48];
      for (int k = 0; k < 48 * 48; k++) {
        kernel[k / 48][k % 48] = Math.exp(-3 * statistics.distances(0).get(k / 48, k % 48));
      }
      theirs +=
          MutualInformation.normalized(
                  truth.components(),
                  SpectralClustering.of(
                      SparseLaplacian.ofAdjacency(kernel), 4, 0, Execution.defaults()))
              / 4;
    }
    assertThat(ours).isGreaterThan(0.95).isGreaterThanOrEqualTo(theirs);
  }

  @Test
  void findsClustersThatDifferOnlyInLevel() {
    Random random = new Random(1);
    Signals signals =
        Cases.changed(
            Cases.smooth(1, 10, 40), (node, value) -> 6.0 * (node / 8) + random.nextGaussian());
    assertThat(DEFAULTS.withComponents("axis1", 5).learn(signals).clusters())
        .isEqualTo(Partition.of(IntStream.range(0, 40).map(node -> node / 8).toArray()));
  }

  @Test
  void theProductsClustersAndEmbeddingComeFromTheFactors() {
    LearnedGraph graph =
        DEFAULTS
            .withComponents("axis1", 3)
            .withComponents("axis2", 2)
            .withDegree(5)
            .learn(STATISTICS);
    assertThat(graph.clusters()).isEqualTo(KroneckerSum.of(BLOCKS).components());
    assertThat(graph.factor("axis1").laplacian().edgeCount()).isEqualTo(90);
    assertThat(
            DEFAULTS
                .withComponents("axis1", 3)
                .withDegree("axis1", 1)
                .learn(STATISTICS)
                .factor("axis1")
                .warnings())
        .singleElement()
        .asString()
        .contains("each in one piece");
    assertThat(graph.factor("axis1").convergence().history())
        .last()
        .satisfies(error -> assertThat(error).isLessThan(1e-12));
    double[][] vectors = Vectors.transpose(graph.embedding());
    assertThat(vectors).hasDimensions(6, 432);
    Arrays.stream(vectors)
        .forEach(
            vector ->
                assertThat(graph.product().quadraticForm(vector)).isCloseTo(0, within(1e-12)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cyclic-eigen:start=relaxed", "projected-gradient"})
  void aFixedGammaEndsAtAFixedPointOfThePapersScheme(String solver) {
    double gamma = 0.2;
    Factor factor =
        DEFAULTS
            .withSolver(solver)
            .withBeta(2)
            .withComponents("axis1", 3)
            .withGamma("axis1", gamma)
            .learn(STATISTICS)
            .factor("axis1");
    double[][] v =
        Vectors.transpose(DenseEigen.of(factor.laplacian().toDense()).first(3).vectors());
    PairValues costs =
        PairValues.of(
            36,
            (i, j) ->
                STATISTICS.distances(0).get(i, j) + gamma * Vectors.squaredDistance(v[i], v[j]));
    assertThat(Cases.gap(costs, 2, factor.laplacian())).isLessThan(1e-4);
    assertThat(factor.warnings()).singleElement().asString().contains("has 1 component, not 3");
    assertThat(factor.clusters().count()).isEqualTo(3);
  }

  @Test
  void saysWhyACountCannotBeHad() {
    Signals signals = Cases.smooth(1, 30, 6);
    Signals twoDead = Cases.changed(signals, (node, value) -> node < 2 ? Double.NaN : value);
    assertThatThrownBy(() -> DEFAULTS.withComponents("axis1", 2).learn(twoDead))
        .hasMessageContaining("Axis 'axis1'")
        .hasMessageContaining("Ask for at least 3");
    assertThat(DEFAULTS.withComponents("axis1", 4).learn(twoDead).clusters().count()).isEqualTo(4);
    assertThatThrownBy(() -> DEFAULTS.withComponents("axis1", 6).learn(signals))
        .hasMessageContaining("no edge at all");
    assertThatThrownBy(
            () ->
                DEFAULTS
                    .withComponents("axis1", 3)
                    .learn(Cases.changed(signals, (node, value) -> node % 2 * 1.0)))
        .hasMessageContaining("only 2 distinct nodes");
  }
}
