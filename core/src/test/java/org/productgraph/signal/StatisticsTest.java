package org.productgraph.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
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
import org.productgraph.internal.Shape;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.kernel.OpenBlas;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;

class StatisticsTest {
  private static Signals random(long seed, int samples, double gapRate, int... sizes) {
    Random random = new Random(seed);
    double[][] values = new double[samples][new Shape(sizes).cells()];
    for (double[] sample : values) {
      Arrays.setAll(
          sample, cell -> random.nextDouble() < gapRate ? Double.NaN : random.nextGaussian());
    }
    values[0][0] = 1;
    return Signals.of(
        values,
        IntStream.range(0, sizes.length)
            .mapToObj(m -> Axis.of("a" + m, sizes[m]))
            .toArray(Axis[]::new));
  }

  private static Signals part(Signals signals, int from, int to, DoubleUnaryOperator change) {
    double[][] values =
        IntStream.range(from, to)
            .mapToObj(t -> Arrays.stream(signals.sample(t)).map(change).toArray())
            .toArray(double[][]::new);
    return Signals.of(values, signals.axes().toArray(new Axis[0]));
  }

  /** The definition, pair by pair. */
  private static void assertMatchesDefinition(
      Statistics statistics, Signals signals, double tolerance) {
    Shape shape = Axes.shape(signals.axes());
    double[][] samples =
        IntStream.range(0, signals.samples()).mapToObj(signals::sample).toArray(double[][]::new);
    for (int m = 0; m < shape.axes(); m++) {
      int axis = m;
      int[] starts =
          IntStream.range(0, shape.cells())
              .filter(cell -> shape.coordinate(cell, axis) == 0)
              .toArray();
      for (int i = 0; i < shape.size(m); i++) {
        double[] row = new double[shape.size(m)];
        statistics.distances(m).row(i, row);
        for (int j = 0; j < i; j++) {
          double sum = 0;
          long count = 0;
          for (double[] sample : samples) {
            for (int start : starts) {
              double difference =
                  sample[start + i * shape.stride(m)] - sample[start + j * shape.stride(m)];
              sum += Double.isNaN(difference) ? 0 : difference * difference;
              count += Double.isNaN(difference) ? 0 : 1;
            }
          }
          double expected = count == 0 ? Double.POSITIVE_INFINITY : sum / count;
          assertThat(statistics.sharedFibres(m, i, j)).isEqualTo(count);
          assertThat(statistics.distances(m).get(j, i))
              .isCloseTo(expected, within(count == 0 ? 0 : tolerance * (1 + expected)));
          assertThat(row[j])
              .isCloseTo(expected, within(count == 0 ? 0 : tolerance * (1 + expected)));
        }
      }
    }
  }

  @Property(tries = 40, seed = "1")
  void matchesTheDefinition(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int axes, @ForAll boolean gaps) {
    Random random = new Random(seed);
    Signals signals =
        random(
            seed,
            1 + random.nextInt(4),
            gaps ? 0.4 : 0,
            random.ints(axes, 1, axes == 3 ? 9 : 40).toArray());
    assertMatchesDefinition(Statistics.of(signals), signals, 1e-12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "vector", "openblas"})
  void eachKernelGivesTheDefinitionWithGaps(String kernel) {
    assumeTrue(!kernel.equals("openblas") || OpenBlas.isAvailable());
    System.setProperty("pgl.kernel", kernel);
    try {
      Signals signals = random(2, 7, 0.1, 53, 26);
      Statistics statistics = Statistics.of(signals);
      assertThat(statistics.kernel()).isEqualTo(kernel);
      assertMatchesDefinition(statistics, signals, 1e-12);
    } finally {
      System.clearProperty("pgl.kernel");
    }
  }

  @Test
  void batchesWithAndWithoutGapsMerge() throws Exception {
    Signals gappy = random(3, 4, 0.3, 9, 5);
    Signals full = random(4, 3, 0, 9, 5);
    double[][] both =
        IntStream.range(0, 7)
            .mapToObj(t -> t < 4 ? gappy.sample(t) : full.sample(t - 4))
            .toArray(double[][]::new);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes).writeObject(Statistics.of(gappy));
    Statistics shipped =
        (Statistics)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    Statistics merged = Statistics.of(full).merge(shipped);
    assertThat(merged.samples()).isEqualTo(7);
    assertMatchesDefinition(merged, Signals.of(both, full.axes().toArray(new Axis[0])), 1e-12);
  }

  @Test
  void streamsManyBatchesTheSameAtAnyThreadCount() {
    Signals signals = random(5, 9000, 0, 30, 4);
    Statistics one = Statistics.of(signals, Execution.defaults().withThreads(1));
    Statistics five = Statistics.of(signals, Execution.defaults().withThreads(5));
    for (int i = 1; i < 30; i++) {
      assertThat(five.distances(0).get(i, i - 1)).isEqualTo(one.distances(0).get(i, i - 1));
    }
    assertMatchesDefinition(five, signals, 1e-11);
  }

  @Test
  void neitherALargeOffsetNorOneHugeNodeSwallowsTheRest() {
    Signals signals = random(6, 50, 0, 12);
    Signals offset = part(signals, 0, 50, value -> value + 1e9);
    assertMatchesDefinition(Statistics.of(offset), offset, 1e-12);
    double[][] values = IntStream.range(0, 50).mapToObj(signals::sample).toArray(double[][]::new);
    Arrays.stream(values).forEach(sample -> sample[0] *= 1e8);
    Signals outlier = Signals.of(values, Axis.of("a", 12));
    assertMatchesDefinition(Statistics.of(outlier), outlier, 1e-12);
  }

  @Test
  void namesAnInfiniteValueAndMismatchedAxes() {
    Signals signals =
        Signals.of(
            new double[][] {{1, 2}, {3, Double.POSITIVE_INFINITY}},
            Axis.of("station", List.of("a", "b")));
    assertThatThrownBy(() -> Statistics.of(signals))
        .hasMessageContaining("station 'b' in sample 1 is infinite");
    assertThatThrownBy(
            () -> Statistics.of(random(1, 1, 0, 3)).merge(Statistics.of(random(1, 1, 0, 4))))
        .isInstanceOf(InvalidInputException.class);
  }

  @Test
  void transformsStandardizeAndRestore() {
    Signals signals = part(random(7, 200, 0.2, 3, 4), 0, 200, value -> Math.exp(3 + value));
    TransformedSignals standard = TransformedSignals.log(signals).standardized("a0");
    double[] node =
        IntStream.range(0, 200)
            .mapToObj(standard::sample)
            .flatMapToDouble(s -> Arrays.stream(s, 4, 8))
            .filter(Double::isFinite)
            .toArray();
    assertThat(Vectors.sum(node)).isCloseTo(0, within(1e-9));
    assertThat(Vectors.dot(node, node) / node.length).isCloseTo(1, within(1e-12));
    assertThat(standard.restore(0, standard.sample(0)[0]))
        .isCloseTo(signals.sample(0)[0], within(1e-9));
    assertThatThrownBy(() -> TransformedSignals.log(part(signals, 0, 1, value -> 0)).sample(0))
        .hasMessageContaining("no logarithm");
  }
}
