package org.productgraph.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.run.Execution;

class NodeScalesTest {
  private static final Axis ROWS = Axis.of("row", 3);
  private static final Axis COLUMNS = Axis.of("column", 4);

  private static double[][] samples(int count, double level) {
    Random random = new Random(count);
    double[][] samples = new double[count][12];
    for (double[] sample : samples) {
      Arrays.setAll(
          sample,
          cell -> random.nextInt(5) == 0 ? Double.NaN : level + (1 + cell) * random.nextGaussian());
    }
    return samples;
  }

  private static NodeScales scales(double[][] samples, String axis) {
    return NodeScales.of(Signals.of(samples, ROWS, COLUMNS), axis, Execution.defaults());
  }

  @Test
  void aTransformAppliedToOtherSignalsMeasuresThoseAlone() {
    Signals first = Signals.of(samples(20, 100), ROWS, COLUMNS);
    Signals other = Signals.of(samples(30, 900), ROWS, COLUMNS);
    double[] applied = TransformedSignals.log(first).standardized("row").appliedTo(other).sample(3);
    double[] direct = TransformedSignals.log(other).standardized("row").sample(3);
    assertThat(Arrays.toString(applied)).isEqualTo(Arrays.toString(direct));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e12})
  void matchTwoPassesAtAnyLevelAndWhenMerged(double level) {
    double[][] samples = samples(50, level);
    NodeScales merged =
        scales(Arrays.copyOfRange(samples, 0, 1), "column")
            .merge(scales(Arrays.copyOfRange(samples, 1, 50), "column"));
    for (int node = 0; node < 4; node++) {
      int column = node;
      double[] readings =
          Arrays.stream(samples)
              .flatMapToDouble(x -> DoubleStream.of(x[column], x[column + 4], x[column + 8]))
              .filter(Double::isFinite)
              .map(value -> value - level)
              .toArray();
      double mean = Arrays.stream(readings).average().orElseThrow();
      double variance =
          Arrays.stream(readings).map(x -> (x - mean) * (x - mean)).average().orElseThrow();
      for (NodeScales scales : List.of(scales(samples, "column"), merged)) {
        assertThat(scales.readings(node)).isEqualTo(readings.length);
        assertThat(scales.mean(node)).isCloseTo(level + mean, within(1e-12 + 1e-15 * level));
        assertThat(scales.deviation(node)).isCloseTo(Math.sqrt(variance), within(1e-12));
      }
    }
  }

  @Test
  void recoverTheCorrelationFromADistance() {
    // Centred, the nodes are (-1, 0, 1) and 10 (-1, 1, 0).
    Statistics statistics =
        Statistics.of(Signals.of(new double[][] {{1, 90}, {2, 110}, {3, 100}}, Axis.of("a", 2)));
    assertThat(statistics.scales(0).correlation(0, 1, statistics.distances(0).get(0, 1)))
        .isCloseTo(0.5, within(1e-10));
  }

  @Test
  void log1pTakesZerosAndGoesBack() {
    Signals counts = Signals.of(new double[][] {{0, 3}, {Double.NaN, -1}}, Axis.of("a", 2));
    TransformedSignals logs = TransformedSignals.log1p(counts);
    assertThat(logs.sample(0)).containsExactly(new double[] {0, Math.log(4)}, within(1e-15));
    assertThat(logs.restore(1, Math.log(4))).isCloseTo(3, within(1e-15));
    assertThatThrownBy(() -> logs.sample(1)).hasMessageContaining("a '1' in sample 1 is -1");
    assertThatThrownBy(() -> TransformedSignals.log(counts).sample(0))
        .hasMessageContaining("Use `TransformedSignals.log1p`");
  }
}
