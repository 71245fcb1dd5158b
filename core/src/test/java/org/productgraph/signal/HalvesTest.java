package org.productgraph.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.productgraph.run.Execution;

class HalvesTest {
  private static final Execution ALL = Execution.defaults();

  /** The second half of the nodes is far off, so that their distances need the second pass. */
  private static Signals signals(int samples, int nodes, int columns) {
    Random random = new Random(1);
    double[][] values = new double[samples][nodes * columns];
    for (double[] sample : values) {
      Arrays.setAll(
          sample,
          cell ->
              random.nextInt(10) == 0
                  ? Double.NaN
                  : random.nextGaussian() + (2 * cell < sample.length ? 0 : 1e7));
    }
    return Signals.of(values, Axis.of("a", nodes), Axis.of("b", columns));
  }

  @ParameterizedTest
  @CsvSource({"200, 6, 5", "1, 6, 47", "7, 60, 4", "3001, 20, 10"})
  void twoHalvesAddUpToTheWholeWhichIsUnchanged(int samples, int nodes, int columns) {
    Signals signals = signals(samples, nodes, columns);
    Statistics plain = Statistics.of(signals);
    Statistics whole = Statistics.of(signals, Map.of(), true, ALL);
    Statistics first = whole.half(5, true, ALL);
    Statistics both = first.merge(whole.half(5, false, ALL));
    for (int m = 0; m < 2; m++) {
      assertThat(both.fibres(m)).isEqualTo(plain.fibres(m));
      assertThat((double) first.fibres(m) / plain.fibres(m)).isBetween(0.4, 0.6);
      for (int j = 1; j < signals.axes().get(m).size(); j++) {
        double expected = plain.distances(m).get(j - 1, j);
        assertThat(whole.distances(m).get(j - 1, j)).isEqualTo(expected);
        assertThat(both.distances(m).get(j - 1, j)).isCloseTo(expected, within(1e-7 * expected));
        assertThat(both.sharedFibres(m, j - 1, j)).isEqualTo(plain.sharedFibres(m, j - 1, j));
      }
    }
    assertThat(whole.half(6, true, ALL).distances(0).get(0, 1))
        .isNotEqualTo(first.distances(0).get(0, 1));
  }

  @Test
  void whatCannotBeSplitSaysWhy() {
    assertThatThrownBy(() -> Statistics.of(signals(30, 4, 2)).half(0, true, ALL))
        .hasMessageContaining("cannot be split");
    assertThatThrownBy(() -> Statistics.of(signals(1, 8, 3), Map.of(), true, ALL))
        .hasMessageContaining("axis 'a' has 3 readings, too few to split");
  }
}
