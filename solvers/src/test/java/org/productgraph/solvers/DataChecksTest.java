package org.productgraph.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.internal.Vectors;
import org.productgraph.signal.Signals;
import org.productgraph.synthetic.GraphFamily;
import org.productgraph.synthetic.SignalGenerator;

class DataChecksTest {
  private static final ProductGraphLearner DEFAULTS = ProductGraphLearner.defaults();

  @ParameterizedTest
  @EnumSource(GraphFamily.class)
  void thePapersModelGetsNoWarning(GraphFamily family) {
    for (int samples : new int[] {10, 50, 1000}) {
      Signals signals =
          SignalGenerator.of(List.of(family.draw(20, samples), family.draw(25, 1)))
              .draw(samples, 1);
      for (String method : List.of("pgl", "mle", "auto")) {
        assertThat(DEFAULTS.withMethod(method).learn(signals).warnings()).isEmpty();
      }
    }
  }

  @Test
  void sizesThatDecideAreNamedUnlessTheyWereAskedFor() {
    Signals sized =
        Series.signals(Series.chain(300, 16, (node, step, before) -> Series.size(node) + step));
    assertThat(DEFAULTS.learn(sized).warnings())
        .singleElement()
        .asString()
        .contains("Levels and scales decide", "`withMethod(\"auto\")`");
    assertThat(DEFAULTS.withDistance("values").learn(sized).warnings()).isEmpty();
    assertThat(DEFAULTS.withDataChecks(false).learn(sized).warnings()).isEmpty();
  }

  private static LearnedGraph withNoisyNodes(int count) {
    double[][] values = Series.chain(300, 30, (node, step, before) -> step);
    double[][] noise = Series.noise(1, 300, count);
    for (int t = 0; t < 300; t++) {
      for (int node = 0; node < count; node++) {
        values[t][node] += 1.5 * noise[t][node];
      }
    }
    return DEFAULTS.withDegree(2).learn(Series.signals(values));
  }

  @Test
  void manyUnlinkedNodesAreAWarningAndAFewAreOnlyListed() {
    LearnedGraph one = withNoisyNodes(1);
    assertThat(withNoisyNodes(10).warnings())
        .anyMatch(text -> text.contains("10 nodes got no edge") && text.contains("auto"));
    assertThat(one.warnings()).isEmpty();
    assertThat(one.choices()).singleElement().asString().contains("without an edge: '0'");
  }

  @ParameterizedTest
  @CsvSource({"5, 0", "15, 0", "15, 0.3", "300, 0"})
  void noiseIsNoStrongerThanChance(int nodes, double gaps) {
    long warned =
        IntStream.range(0, 10)
            .mapToObj(seed -> Series.signals(Series.withGaps(Series.noise(seed, 200, nodes), gaps)))
            .filter(noise -> DEFAULTS.learn(noise).warnings().toString().contains("than chance"))
            .count();
    assertThat(warned).isGreaterThanOrEqualTo(9);
  }

  @Test
  void whatMovesAllNodesAlikeRelatesNoTwoButAFewPairsDo() {
    double[][] common = Series.noise(1, 200, 20);
    double[][] pairs = Series.noise(1, 200, 20);
    Random random = new Random(7);
    for (int t = 0; t < 200; t++) {
      Vectors.add(common[t], random.nextGaussian(), Vectors.filled(20, 1));
      for (int node = 0; node < 4; node += 2) {
        pairs[t][node + 1] = 0.8 * pairs[t][node] + 0.6 * pairs[t][node + 1];
      }
    }
    assertThat(DEFAULTS.learn(Series.signals(common)).warnings().toString())
        .contains("than chance");
    assertThat(DEFAULTS.learn(Series.signals(pairs)).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"correlation", "rank", "changes"})
  void nodesThatAreRelatedToNoneAreNamed(String distance) {
    ProductGraphLearner learner = DEFAULTS.withRegularizer("log-degree").withDistance(distance);
    int named = 0;
    for (int seed = 0; seed < 20; seed++) {
      // Three groups of five share a series each. Node 15 is noise, and node 16 mirrors the first
      // group.
      double[][] values = Series.noise(seed, 200, 17);
      double[][] shared = Series.noise(100 + seed, 200, 3);
      for (int t = 0; t < 200; t++) {
        for (int node = 0; node < 15; node++) {
          values[t][node] += shared[t][node / 5];
        }
        values[t][16] -= shared[t][0];
      }
      List<String> warnings = learner.learn(Series.signals(values)).warnings();
      assertThat(warnings)
          .allMatch(text -> text.matches(".*may mean nothing: ('15'|'16'|'15', '16')\\."));
      named += warnings.toString().contains("'15', '16'") ? 1 : 0;
    }
    // Each of the two escapes one time in twenty.
    assertThat(named).isGreaterThanOrEqualTo(16);
  }

  @Test
  void nodesThatStartLateUnderATrendDoNotDifferInSize() {
    double[][] values = Series.chain(400, 30, (node, step, before) -> step);
    for (int t = 0; t < 400; t++) {
      for (int node = 0; node < 30; node++) {
        values[t][node] += t < 150 * (node % 3) ? Double.NaN : t / 40.0;
      }
    }
    assertThat(DEFAULTS.learn(Series.signals(values)).warnings()).isEmpty();
  }
}
