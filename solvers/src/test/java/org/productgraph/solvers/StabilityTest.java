package org.productgraph.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.AdditionalAnswers;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.graph.Edge;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.run.Execution;
import org.productgraph.signal.Signals;

class StabilityTest {
  private static final ProductGraphLearner SPLIT = ProductGraphLearner.defaults().withStability(20);

  private static List<Edge> stable(Factor factor) {
    PairValues stability = factor.stability().orElseThrow();
    return factor.laplacian().edges().stream()
        .filter(edge -> stability.get(edge.source(), edge.target()) >= 0.8)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"pgl", "auto"})
  void fewEdgesOfNoiseAreStable(String method) {
    Factor noise =
        SPLIT.withMethod(method).learn(Series.signals(Series.noise(1, 200, 60))).factor("s");
    System.out.printf(
        "%s: %d of %d edges of noise are stable%n",
        method, stable(noise).size(), noise.laplacian().edgeCount());
    assertThat(stable(noise).size()).isLessThan((int) noise.laplacian().edgeCount() / 10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pgl", "auto"})
  void stableEdgesAreTrue(String method) {
    double stable = 0;
    double right = 0;
    for (int seed = 0; seed < 3; seed++) {
      LearnedGraph graph = SPLIT.withMethod(method).learn(Cases.smooth(seed, 50, 20, 25));
      for (int m = 0; m < 2; m++) {
        SparseLaplacian truth = Cases.graphs(seed, 20, 25).get(m);
        for (Edge edge : stable(graph.factors().get(m))) {
          stable++;
          right += truth.weight(edge.source(), edge.target()) > 0 ? 1 : 0;
        }
      }
    }
    System.out.printf("%s: %.0f of %.0f stable edges are true%n", method, right, stable);
    assertThat(stable).isGreaterThan(100);
    assertThat(right / stable).isGreaterThanOrEqualTo(0.9);
  }

  @Test
  void theDataIsReadOnceAndTheGraphIsUnchangedAtAnyThreads() {
    Signals signals = Cases.smooth(1, 60, 12, 5);
    Signals watched = mock(Signals.class, AdditionalAnswers.delegatesTo(signals));
    ProductGraphLearner learner = SPLIT.withFixed("axis2", SparseLaplacian.chain(5));
    LearnedGraph graph = learner.learn(watched);
    verify(watched, times(60)).read(anyInt(), any(), anyInt());
    assertThat(graph.factor("axis2").stability()).isEmpty();
    Cases.assertClose(
        graph.factor("axis1").laplacian(),
        ProductGraphLearner.defaults().learn(signals).factor("axis1").laplacian(),
        0);
    assertThat(learner.withExecution(Execution.defaults().withThreads(1)).learn(signals))
        .usingRecursiveComparison()
        .isEqualTo(graph);
  }

  @Test
  void halvesThatFailOrStopShortAreReported() {
    double[][] once = new double[40][6];
    once[0] = new double[] {1, 2, 4, 7, 11, 16};
    assertThat(SPLIT.learn(Series.signals(once)).warnings())
        .anyMatch(text -> text.startsWith("20 of the 40 halves of the data gave no graph"));
    assertThat(
            SPLIT.withMethod("mle").withMaxIterations(1).learn(Cases.smooth(1, 60, 12)).warnings())
        .anyMatch(text -> text.contains("graphs that had not converged"));
  }

  @Test
  void nodesWhoseReadingsFallInOneBlockAreNamed() {
    double[][] values = Series.chain(400, 10, (node, step, before) -> step);
    Arrays.stream(values, 0, 380).forEach(x -> Arrays.fill(x, 0, 2, Double.NaN));
    assertThat(SPLIT.learn(Series.signals(values)).warnings())
        .anyMatch(text -> text.endsWith("from being stable: '0', '1'."));
  }
}
