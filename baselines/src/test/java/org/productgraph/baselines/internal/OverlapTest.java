package org.productgraph.baselines.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;

/** No method that takes gaps rests an edge on a few shared readings. */
class OverlapTest {
  /**
   * A chain of 12 nodes. The ends share only the first samples, and agree in them; a 13th node has
   * two readings.
   */
  private static Signals chain(int samples, int shared) {
    Random random = new Random(1);
    double[][] values = new double[samples][13];
    for (int t = 0; t < samples; t++) {
      values[t][0] = random.nextGaussian();
      for (int node = 1; node < 12; node++) {
        values[t][node] = values[t][node - 1] + random.nextGaussian();
      }
      values[t][12] = t < 2 ? values[t][5] : Double.NaN;
      if (t < shared) {
        values[t][11] = values[t][0] + 0.01;
      } else {
        values[t][t % 2 * 11] = Double.NaN;
      }
    }
    return Signals.of(values, Axis.of("s", 13));
  }

  @ParameterizedTest
  @CsvSource({"pgl, 1", "pgl, 8", "mle, 2", "knn, 2", "gl, 2", "sgl, 2", "spectral, 2"})
  void aTinyOverlapGetsNoEdgeAndAWarning(String method, int shared) {
    ProductGraphLearner learner = ProductGraphLearner.defaults().withMethod(method);
    Factor factor =
        (method.equals("spectral") ? learner.withComponents("s", 2) : learner)
            .learn(chain(300, shared))
            .factor("s");
    assertThat(factor.laplacian().weight(0, 11)).isZero();
    assertThat(factor.laplacian().degrees()[12]).isZero();
    assertThat(IntStream.range(1, 11))
        .allMatch(node -> factor.laplacian().weight(node - 1, node) > 0);
    assertThat(factor.warnings())
        .anyMatch(warning -> warning.contains("'0' and '11' share " + shared))
        .anyMatch(warning -> warning.contains("'12'") && warning.contains("misspelt"));
  }

  @Test
  void strayLabelsDoNotSetWhatIsTypicalHoweverManyTheyAre() {
    Signals chain = chain(300, 0);
    double[][] values = new double[300][];
    for (int t = 0; t < 300; t++) {
      values[t] = Arrays.copyOf(chain.sample(t), 40);
      for (int stray = 13; stray < 40; stray++) {
        values[t][stray] = stray == t ? values[t][3] : Double.NaN;
      }
    }
    Factor factor =
        ProductGraphLearner.defaults()
            .withDegree(1)
            .learn(Signals.of(values, Axis.of("s", 40)))
            .factor("s");
    assertThat(factor.laplacian().edges()).isNotEmpty().allMatch(edge -> edge.target() < 12);
    assertThat(factor.warnings()).anyMatch(warning -> warning.contains("28 nodes got no edge"));
  }

  @Test
  void saysWhenANodeWithFewReadingsTakesUpAComponent() {
    assertThat(
            ProductGraphLearner.defaults().withComponents("s", 3).learn(chain(300, 0)).warnings())
        .anyMatch(
            warning ->
                warning.contains("take up 1 of the 3 components") && warning.contains("ask for 4"));
  }

  @Test
  void aLongAxisDoesTheSame() {
    LearnedGraph stored = ProductGraphLearner.defaults().learn(chain(300, 1));
    System.setProperty("pgl.distances", "tiled");
    try {
      LearnedGraph tiled = ProductGraphLearner.defaults().learn(chain(300, 1));
      assertThat(tiled.product().toDense().data)
          .containsExactly(stored.product().toDense().data, within(1e-9));
      assertThat(tiled.warnings()).isEqualTo(stored.warnings()).hasSize(2);
    } finally {
      System.clearProperty("pgl.distances");
    }
  }

  @Test
  void inShortDataEveryOverlapCountsAndTheStatisticsAlwaysKeepThePlainMean() {
    Factor factor = ProductGraphLearner.defaults().learn(chain(8, 1)).factor("s");
    assertThat(factor.laplacian().weight(0, 11)).isPositive();
    assertThat(factor.warnings()).noneMatch(warning -> warning.contains("readings"));
    assertThat(Statistics.of(chain(300, 1)).distances(0).get(0, 11)).isCloseTo(1e-4, within(1e-12));
  }
}
