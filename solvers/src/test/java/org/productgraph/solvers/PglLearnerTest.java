package org.productgraph.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.anyString;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.problem.Status;
import org.productgraph.run.Execution;
import org.productgraph.run.ProgressListener;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;

class PglLearnerTest {
  private static final ProductGraphLearner DEFAULTS = ProductGraphLearner.defaults();
  private static final Signals SIGNALS = Cases.smooth(1, 40, 30, 11);

  private static SparseLaplacian first(LearnedGraph graph) {
    return graph.factors().get(0).laplacian();
  }

  @Property(tries = 30, seed = "6")
  void reachesTheDegree(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 20) int degree, @ForAll boolean log) {
    LearnedGraph graph =
        DEFAULTS
            .withRegularizer(log ? "log-degree" : "frobenius")
            .withDegree(degree)
            .learn(Cases.smooth(seed, 25, 40));
    assertThat(graph.isConverged()).isTrue();
    assertThat(first(graph).edgeCount()).isEqualTo(20L * degree);
  }

  @ParameterizedTest
  @ValueSource(longs = {3, 9})
  void aWarmStartThatLosesItsDigitsIsFollowedByAColdOne(long seed) {
    Random random = new Random(seed);
    double[][] samples = new double[20][200];
    for (double[] sample : samples) {
      Arrays.setAll(sample, node -> random.nextGaussian());
      sample[7] *= 1e14;
      sample[9] *= 1e7;
    }
    LearnedGraph graph =
        DEFAULTS
            .withRegularizer("log-degree")
            .withDegree(8)
            .learn(Signals.of(samples, Axis.of("node", 200)));
    assertThat(graph.isConverged()).isTrue();
    assertThat(first(graph).edgeCount()).isEqualTo(800);
  }

  @ParameterizedTest
  @ValueSource(strings = {"frobenius", "log-degree"})
  void aDegreeGivesTheSameGraphInAnyUnitsAndOrder(String regularizer) {
    ProductGraphLearner learner = DEFAULTS.withRegularizer(regularizer).withDegree(4);
    SparseLaplacian expected = first(learner.learn(SIGNALS));
    for (DoubleUnaryOperator change :
        List.<DoubleUnaryOperator>of(x -> x * 1e-12, x -> x * 1e12, x -> x + 1e6)) {
      SparseLaplacian graph =
          first(
              learner.learn(Cases.changed(SIGNALS, (cell, value) -> change.applyAsDouble(value))));
      assertThat(graph.edgeCount()).isEqualTo(expected.edgeCount());
      Cases.assertClose(graph, expected, 1e-7);
    }
    double[][] shuffled =
        Arrays.stream(Cases.samples(SIGNALS))
            .map(
                s ->
                    IntStream.range(0, 330)
                        .mapToDouble(cell -> s[cell / 11 * 7 % 30 * 11 + cell % 11])
                        .toArray())
            .toArray(double[][]::new);
    SparseLaplacian.Builder back = SparseLaplacian.builder(30);
    first(learner.learn(Signals.of(shuffled, SIGNALS.axes().toArray(new Axis[0]))))
        .forEachEdge((i, j, w) -> back.add(i * 7 % 30, j * 7 % 30, w));
    Cases.assertClose(back.build(), expected, 1e-9);
  }

  @Test
  void theReportedBetaGivesTheGraphAgain() {
    Factor found = DEFAULTS.learn(SIGNALS).factor("axis1");
    assertThat(found.laplacian().edgeCount()).isEqualTo(6 * 30 / 2);
    Cases.assertClose(
        first(DEFAULTS.withBeta(found.parameters().get("beta")).learn(SIGNALS)),
        found.laplacian(),
        1e-9);
  }

  @Test
  void tiesGiveTheNearestDegreeAndAWarning() {
    double[][] corners =
        IntStream.range(0, 6)
            .mapToObj(t -> IntStream.range(0, 6).mapToDouble(i -> i == t ? 1 : 0).toArray())
            .toArray(double[][]::new);
    LearnedGraph graph = DEFAULTS.withDegree(2).learn(Signals.of(corners, Axis.of("corner", 6)));
    assertThat(first(graph).edgeCount()).isEqualTo(15);
    assertThat(graph.warnings())
        .singleElement()
        .asString()
        .contains("The mean degree is 5, the nearest to 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dual-newton", "projected-gradient"})
  void aNodeWithoutReadingsIsIsolatedAndNamed(String solver) {
    Signals gappy = Cases.changed(SIGNALS, (cell, value) -> cell / 11 == 4 ? Double.NaN : value);
    LearnedGraph graph = DEFAULTS.withSolver(solver).withRegularizer("log-degree").learn(gappy);
    assertThat(graph.isConverged()).isTrue();
    assertThat(IntStream.range(0, 30).filter(node -> first(graph).degrees()[node] == 0))
        .containsExactly(4);
    assertThat(graph.warnings()).singleElement().asString().contains("axis1: '4' has no readings");
  }

  @Test
  void aHugeNodeIsIsolatedByFrobeniusAndLinkedByLogDegree() {
    Signals outlier = Cases.changed(SIGNALS, (cell, value) -> cell / 11 == 2 ? 1e8 * value : value);
    assertThat(DEFAULTS.learn(outlier).warnings())
        .anyMatch(warning -> warning.contains("'2'") && warning.contains("log-degree"));
    LearnedGraph linked = DEFAULTS.withRegularizer("log-degree").learn(outlier);
    assertThat(linked.isConverged()).isTrue();
    assertThat(first(linked).degrees()[2]).isPositive();
  }

  @Test
  void honoursFixedFactorsAndForbiddenPairs() {
    SparseLaplacian free = first(DEFAULTS.learn(SIGNALS));
    LearnedGraph graph =
        DEFAULTS
            .withForbidden("axis1", free)
            .withFixed("axis2", SparseLaplacian.chain(11))
            .learn(SIGNALS);
    assertThat(first(graph).edges())
        .hasSize(90)
        .allMatch(edge -> free.weight(edge.source(), edge.target()) == 0);
    assertThat(graph.factor("axis2").laplacian()).isEqualTo(SparseLaplacian.chain(11));
    assertThat(graph.factor("axis2").convergence().status()).isEqualTo(Status.FIXED);
  }

  @Test
  void aWarmStartSavesStepsAndKeepsTheAnswer() {
    LearnedGraph cold = DEFAULTS.withBeta(0.1).learn(SIGNALS);
    LearnedGraph warm = DEFAULTS.withBeta(0.1).withWarmStart(cold).learn(SIGNALS);
    Cases.assertClose(first(warm), first(cold), 1e-9);
    assertThat(warm.factors().get(0).convergence().iterations())
        .isLessThan(cold.factors().get(0).convergence().iterations());
  }

  @Test
  void reportsProgressAndRefusesUnknownAxes() {
    ProgressListener listener = mock(ProgressListener.class);
    DEFAULTS.withExecution(Execution.defaults().withListener(listener)).learn(SIGNALS);
    verify(listener).advanced(anyString(), eq(40L), eq(40L));
    assertThatThrownBy(() -> DEFAULTS.withDegree("month", 2).learn(SIGNALS))
        .hasMessageContaining("no axis 'month'. The axes are 'axis1', 'axis2'");
  }
}
