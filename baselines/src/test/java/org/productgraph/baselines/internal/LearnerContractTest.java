package org.productgraph.baselines.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.Learner;
import org.productgraph.ProductGraphLearner;
import org.productgraph.graph.Edge;
import org.productgraph.graph.Partition;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Vectors;
import org.productgraph.plugin.Registry;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.solvers.internal.likelihood.newton.EdgeVariables;
import org.productgraph.synthetic.GraphFamily;
import org.productgraph.synthetic.SignalGenerator;

/** What every method must do, whoever provides it. */
class LearnerContractTest {
  private static final Axis[] AXES = {Axis.of("a", 7), Axis.of("b", 4)};

  static Stream<String> methods() {
    return Registry.defaults().all(Learner.class).stream().map(Learner::name);
  }

  private static ProductGraphLearner learner(String method) {
    ProductGraphLearner learner = ProductGraphLearner.defaults().withMethod(method);
    return List.of("spectral", "k-means").contains(method)
        ? learner.withComponents("a", 2)
        : learner;
  }

  private static double[][] samples() {
    Signals signals =
        SignalGenerator.of(List.of(GraphFamily.ERDOS_RENYI.draw(7, 1), GraphFamily.GRID.draw(4, 2)))
            .draw(80, 3);
    return IntStream.range(0, 80).mapToObj(signals::sample).toArray(double[][]::new);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void givesValidLaplaciansDeterministicallyAndLeavesItsInputAlone(String method) {
    double[][] samples = samples();
    Signals signals = Signals.of(samples, AXES);
    LearnedGraph graph = learner(method).learn(signals);
    assertThat(graph.isConverged()).isTrue();
    assertThat(graph.product().size()).isEqualTo(28);
    for (Factor factor : graph.factors()) {
      DMatrixRMaj matrix = factor.laplacian().toDense();
      assertThat(CommonOps_DDRM.elementMaxAbs(CommonOps_DDRM.sumRows(matrix, null)))
          .isLessThan(1e-12);
      assertThat(factor.laplacian().edges())
          .allMatch(edge -> edge.weight() > 0 && Double.isFinite(edge.weight()));
    }
    assertThat(learner(method).withExecution(Execution.defaults().withThreads(1)).learn(signals))
        .usingRecursiveComparison()
        .isEqualTo(graph);
    assertThat(samples).isEqualTo(samples());
    assertThat(signals.sample(5)).isEqualTo(samples[5]);
  }

  /** The graphs have enough nodes for products, sweeps and eigenbases to be split among threads. */
  @ParameterizedTest
  @MethodSource("methods")
  void givesTheSameBitsWhenItsWorkIsSplit(String method) {
    boolean onAllCells = List.of("gl", "sgl", "spectral", "k-means").contains(method);
    Axis[] axes = {Axis.of("a", onAllCells ? 20 : 160), Axis.of("b", onAllCells ? 8 : 64)};
    Signals drawn =
        SignalGenerator.of(
                List.of(
                    GraphFamily.ERDOS_RENYI.draw(axes[0].size(), 1),
                    GraphFamily.GRID.draw(axes[1].size(), 2)))
            .draw(onAllCells ? 450 : 8, 3);
    Signals signals =
        Signals.of(
            IntStream.range(0, drawn.samples()).mapToObj(drawn::sample).toArray(double[][]::new),
            axes);
    // A few steps show any difference in the sums as well as many would.
    ProductGraphLearner learner = learner(method).withMaxIterations(4);
    long before = Parallel.helpersStarted();
    LearnedGraph alone = learner.withExecution(Execution.defaults().withThreads(1)).learn(signals);
    assertThat(Parallel.helpersStarted()).isEqualTo(before);
    LearnedGraph split = learner.withExecution(Execution.defaults().withThreads(3)).learn(signals);
    assertThat(Parallel.helpersStarted()).isGreaterThan(before);
    assertThat(split).usingRecursiveComparison().isEqualTo(alone);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void isEquivariantUnderPermutation(String method) {
    IntUnaryOperator source = cell -> cell / 4 * 3 % 7 * 4 + (3 - cell % 4);
    double[][] moved =
        Arrays.stream(samples())
            .map(
                sample ->
                    IntStream.range(0, 28).map(source).mapToDouble(cell -> sample[cell]).toArray())
            .toArray(double[][]::new);
    DMatrixRMaj original = learner(method).learn(Signals.of(samples(), AXES)).product().toDense();
    double[] expected =
        IntStream.range(0, 28 * 28)
            .mapToDouble(k -> original.get(source.applyAsInt(k / 28), source.applyAsInt(k % 28)))
            .toArray();
    assertThat(learner(method).learn(Signals.of(moved, AXES)).product().toDense().data)
        .containsExactly(expected, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gl", "sgl", "spectral"})
  void refusesUpFrontWhatCannotFit(String method) {
    Signals huge = mock(Signals.class);
    when(huge.axes()).thenReturn(List.of(Axis.of("a", 3000), Axis.of("b", 1000)));
    when(huge.cells()).thenReturn(3_000_000);
    assertThatThrownBy(() -> learner(method).learn(huge))
        .hasMessageContaining("'" + method + "'")
        .hasMessageContaining("B of memory");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"gl", "sgl", "spectral", "k-means", "knn", "biglasso", "projected-biglasso"})
  void findsPlainClusters(String method) {
    Random random = new Random(1);
    double[][] samples = new double[300][18];
    for (double[] sample : samples) {
      double[] shared = random.doubles(3, -3, 3).toArray();
      Arrays.setAll(sample, node -> shared[node / 6] + 0.5 * random.nextGaussian());
    }
    LearnedGraph graph =
        ProductGraphLearner.defaults()
            .withMethod(method)
            .withComponents("a", 3)
            .learn(Signals.of(samples, Axis.of("a", 18)));
    assertThat(graph.clusters())
        .isEqualTo(Partition.of(IntStream.range(0, 18).map(node -> node / 6).toArray()));
  }

  @Test
  void sglsGradientMatchesFiniteDifferences() {
    EdgeVariables edges =
        new EdgeVariables(4, new int[] {0, 0, 0, 1, 1, 2}, new int[] {1, 2, 3, 2, 3, 3});
    double[] x = {0.9, 0.1, 0.05, 0.2, 0.3, 1.4};
    Function<double[], SpectralPenalty> at =
        point ->
            new SpectralPenalty(edges, point, Vectors.filled(6, 0.3), 2, 5, Execution.defaults());
    for (int e = 0; e < 6; e++) {
      double[] nudged = x.clone();
      nudged[e] += 1e-7;
      assertThat((at.apply(nudged).value() - at.apply(x).value()) / 1e-7)
          .isCloseTo(at.apply(x).gradient()[e], within(1e-5));
    }
  }

  @Test
  void aPathOfPenaltiesHasConvergedOnlyIfEveryFitHas() {
    Signals signals = Signals.of(samples(), AXES);
    LearnedGraph full = learner("biglasso").learn(signals);
    assertThat(learner("biglasso").withMaxIterations(1).learn(signals).isConverged()).isFalse();
    for (int limit = 2; limit <= 8; limit++) {
      LearnedGraph cut = learner("biglasso").withMaxIterations(limit).learn(signals);
      if (cut.isConverged()) {
        assertThat(cut.selection()).isEqualTo(full.selection());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("methods")
  void namesConstantNodesAndAMarkerOfGaps(String method) {
    double[][] constant = samples();
    double[][] marked = samples();
    for (int t = 0; t < constant.length; t++) {
      Arrays.fill(constant[t], 8, 12, 0.5);
      marked[t][t % 28] = t % 9 == 0 ? -99 : marked[t][t % 28];
    }
    assertThat(learner(method).learn(Signals.of(marked, AXES)).warnings())
        .filteredOn(text -> text.contains("withMissing(\"-99\")"))
        .hasSize(1);
    String said;
    try {
      said = learner(method).learn(Signals.of(constant, AXES)).warnings().toString();
    } catch (InvalidInputException e) {
      said = e.getMessage();
    }
    assertThat(said).contains("'2'").containsPattern("constant|never varies");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gl", "biglasso"})
  void refusesWhatIsDoneOnStatistics(String method) {
    ProductGraphLearner learner = learner(method);
    for (ProductGraphLearner asked :
        List.of(learner.withDistance("rank"), learner.withStability(5))) {
      assertThatThrownBy(() -> asked.settingsFor(List.of(AXES)))
          .hasMessageStartingWith("The method '" + method + "' does not take");
    }
  }

  @Test
  void knnTakesADistanceAndMeetsItsDegreeAmongTheNodesThatVary() {
    double[][] sized = samples();
    for (double[] sample : sized) {
      Arrays.setAll(sample, cell -> sample[cell] * (1 + cell / 4));
    }
    double[][] padded =
        Arrays.stream(sized).map(x -> Arrays.copyOf(x, 80)).toArray(double[][]::new);
    ProductGraphLearner knn = learner("knn").withDistance("rank").withDegree("a", 3);
    List<Edge> expected = knn.learn(Signals.of(samples(), AXES)).factor("a").laplacian().edges();
    assertThat(
            knn.learn(Signals.of(padded, Axis.of("a", 20), AXES[1]))
                .factor("a")
                .laplacian()
                .edges())
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("weight")
        .containsExactlyElementsOf(expected);
  }
}
