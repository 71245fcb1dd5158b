package org.productgraph.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.SelectionScore;
import org.productgraph.graph.KroneckerSum;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Vectors;
import org.productgraph.metrics.GraphScore;
import org.productgraph.problem.EdgeWeights;
import org.productgraph.problem.Objective;
import org.productgraph.run.Execution;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;
import org.productgraph.synthetic.GraphFamily;
import org.productgraph.synthetic.SignalGenerator;

class MleTest {
  private static final ProductGraphLearner MLE = ProductGraphLearner.defaults().withMethod("mle");
  private static final ProductGraphLearner ALL = MLE.withMethod("mle:select=none");

  /**
   * Checks against the dense pseudo-inverse that each pair's expected distance is its observed one,
   * or less.
   */
  static void assertOptimal(
      LearnedGraph graph,
      Statistics statistics,
      int axis,
      ToDoubleBiFunction<Integer, Integer> extraSlope) {
    assertThat(graph.isConverged()).isTrue();
    KroneckerSum product =
        KroneckerSum.of(
            graph.factors().stream()
                .map(f -> f.laplacian().scaled(f.parameters().getOrDefault("scale", 1.0)))
                .toList());
    DMatrixRMaj covariance = new DMatrixRMaj(product.size(), product.size());
    CommonOps_DDRM.pinv(product.toDense(), covariance);
    Shape shape = Shape.of(graph.factors(), f -> f.axis().size());
    for (int i = 0; i < shape.size(axis); i++) {
      for (int j = 0; j < i; j++) {
        double slope = statistics.distances(axis).get(i, j) + extraSlope.applyAsDouble(i, j);
        for (int fibre = 0; fibre < shape.fibres(axis); fibre++) {
          int u = shape.fibreStart(axis, fibre) + i * shape.stride(axis);
          int v = shape.fibreStart(axis, fibre) + j * shape.stride(axis);
          slope -=
              (covariance.get(u, u) + covariance.get(v, v) - 2 * covariance.get(u, v))
                  / shape.fibres(axis);
        }
        assertThat(Math.min(slope, graph.factors().get(axis).laplacian().weight(i, j)))
            .isCloseTo(0, within(1e-6));
      }
    }
  }

  @Test
  void matchesTheReferenceCase() {
    Cases.assertMatches(ALL.learn(Cases.signals()), Cases.JSON.at("/mle/weights"));
  }

  @Property(tries = 20, seed = "9")
  void isOptimalWithUpToThreeAxesAndGaps(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int axes, @ForAll boolean gaps) {
    int[] sizes = new Random(seed).ints(axes, 2, 7).toArray();
    Statistics statistics =
        Statistics.of(
            SignalGenerator.of(Cases.graphs(seed, sizes))
                .withMissingRate(gaps ? 0.2 : 0)
                .draw(30, seed));
    LearnedGraph graph = ALL.learn(statistics);
    IntStream.range(0, axes).forEach(axis -> assertOptimal(graph, statistics, axis, (i, j) -> 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fitted", "given"})
  void isOptimalBesideAFixedFactorAndForbiddenPairs(String scale) {
    Statistics statistics = Statistics.of(Cases.smooth(1, 50, 9, 6));
    SparseLaplacian forbidden = SparseLaplacian.cycle(9);
    LearnedGraph graph =
        MLE.withMethod("mle:select=none,scale=" + scale)
            .withFixed("axis2", SparseLaplacian.chain(6))
            .withForbidden("axis1", forbidden)
            .learn(statistics);
    assertThat(graph.factor("axis2").laplacian()).isEqualTo(SparseLaplacian.chain(6));
    assertOptimal(graph, statistics, 0, (i, j) -> 1e9 * forbidden.weight(i, j));
  }

  @ParameterizedTest
  @EnumSource(names = {"ERDOS_RENYI", "PREFERENTIAL_ATTACHMENT", "GRID"})
  void findsTheTrueGraphWithNoTuning(GraphFamily family) {
    double[] means = new double[3];
    for (int seed = 0; seed < 10; seed++) {
      List<SparseLaplacian> truth =
          List.of(family.draw(20, 2 * seed), family.draw(25, 2 * seed + 1));
      GraphScore few = score(truth, MLE.learn(SignalGenerator.of(truth).draw(250, seed)));
      GraphScore many = score(truth, MLE.learn(SignalGenerator.of(truth).draw(1000, seed)));
      Vectors.add(means, 0.1, new double[] {few.fScore(), many.fScore(), many.relativeError()});
    }
    System.out.println(
        family + ", F-score at 250 and 1000 samples, and error: " + Arrays.toString(means));
    assertThat(means[0]).isGreaterThanOrEqualTo(0.95);
    assertThat(means[1]).isGreaterThanOrEqualTo(0.99);
    assertThat(means[2]).isLessThanOrEqualTo(0.03);
  }

  private static GraphScore score(List<SparseLaplacian> truth, LearnedGraph graph) {
    return GraphScore.ofProduct(truth, graph.product().factors());
  }

  @Test
  void reportsTheScoresItChoseAmong() {
    LearnedGraph graph = MLE.learn(Cases.smooth(2, 100, 15, 12));
    SelectionScore best =
        Collections.min(graph.selection(), Comparator.comparingDouble(SelectionScore::bic));
    assertThat(graph.selection())
        .hasSizeGreaterThan(3)
        .filteredOn(SelectionScore::chosen)
        .containsExactly(best);
    assertThat(best.edges())
        .isEqualTo(graph.factors().stream().mapToLong(f -> f.laplacian().edgeCount()).sum());
  }

  @Test
  void takesADegreeAndComponentsAndConvergesOnOneSample() {
    assertThat(
            MLE.withDegree("axis1", 3)
                .learn(Cases.smooth(2, 100, 20, 12))
                .factor("axis1")
                .laplacian()
                .edgeCount())
        .isEqualTo(30);
    List<SparseLaplacian> blocks =
        List.of(GraphFamily.ERDOS_RENYI.draw(30, 3, 1), GraphFamily.GRID.draw(12, 2, 2));
    LearnedGraph clustered =
        MLE.withComponents("axis1", 3)
            .withComponents("axis2", 2)
            .learn(SignalGenerator.of(blocks).draw(500, 1));
    assertThat(clustered.product().components()).isEqualTo(KroneckerSum.of(blocks).components());
    assertThat(score(blocks, clustered).fScore()).isGreaterThan(0.95);
    assertThat(MLE.learn(Cases.smooth(3, 1, 100, 100)).isConverged()).isTrue();
  }

  @Test
  void floorsDuplicatesAndLeavesOutUnseenNodes() {
    double[][] samples = Cases.samples(Cases.smooth(4, 50, 8, 5));
    for (double[] sample : samples) {
      System.arraycopy(sample, 0, sample, 5, 5);
      Arrays.fill(sample, 35, 40, Double.NaN);
    }
    LearnedGraph graph = MLE.learn(Signals.of(samples, Axis.of("a", 8), Axis.of("b", 5)));
    assertThat(graph.isConverged()).isTrue();
    assertThat(graph.warnings())
        .anyMatch(w -> w.contains("same values"))
        .anyMatch(w -> w.contains("'7' has no readings"));
  }

  @Test
  void reportsEachStageOfTheSelection() {
    Set<String> tasks = new LinkedHashSet<>();
    Signals signals = Cases.smooth(2, 100, 15, 12);
    MLE.withExecution(Execution.defaults().withListener((task, done, total) -> tasks.add(task)))
        .learn(signals);
    assertThat(tasks)
        .containsSubsequence(
            "Maximising the likelihood", "Thinning the edges", "Refining the selection");
  }

  @Test
  void startsInsideTheDomainOfABarrierOnEveryWeight() {
    Objective barrier =
        new Objective() {
          @Override
          public String name() {
            return "barrier";
          }

          @Override
          public double value(EdgeWeights w) {
            return IntStream.range(0, w.count())
                .mapToDouble(e -> -0.01 * Math.log(w.weight(e)))
                .sum();
          }

          @Override
          public void addGradient(EdgeWeights w, double[] gradient) {
            IntStream.range(0, w.count()).forEach(e -> gradient[e] -= 0.01 / w.weight(e));
          }
        };
    LearnedGraph graph = TestRegularizer.of(barrier).on(ALL).learn(Cases.smooth(2, 100, 14));
    assertThat(graph.isConverged()).isTrue();
    assertThat(graph.factor("axis1").laplacian().edgeCount()).isEqualTo(14 * 13 / 2);
  }

  @Test
  void convergesOnGradesThatManyNodesShare() {
    Random random = new Random(1);
    double[][] samples =
        Stream.generate(() -> random.ints(150, 1, 4).asDoubleStream().toArray())
            .limit(3)
            .toArray(double[][]::new);
    LearnedGraph graph = ALL.learn(Signals.of(samples, Axis.of("person", 150)));
    assertThat(graph.isConverged()).isTrue();
  }

  @Test
  void findsTheEdgesWithinTwoFarGroups() {
    Random random = new Random(1);
    double[][] samples = new double[50][40];
    for (double[] sample : samples) {
      Arrays.setAll(sample, node -> random.nextGaussian() + node / 20 * 1e4);
    }
    LearnedGraph graph = ALL.withTolerance(1e-5).learn(Signals.of(samples, Axis.of("node", 40)));
    assertThat(graph.isConverged()).isTrue();
  }
}
