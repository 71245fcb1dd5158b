package org.productgraph.signal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

/** Numbers that stand for gaps, against true readings that recur. */
class MarkersTest {
  private static Signals drawn(ToDoubleFunction<Random> reading, double... markers) {
    Random random = new Random(1);
    double[][] samples = new double[4000][20];
    for (double[] sample : samples) {
      Arrays.setAll(sample, cell -> reading.applyAsDouble(random));
    }
    for (int k = 0; k < 7 * markers.length; k++) {
      samples[190 * k][k % 20] = markers[k % markers.length];
    }
    return Signals.of(samples, Axis.of("a", 20));
  }

  private static Map<Double, Long> markers(Signals signals) {
    return Statistics.of(signals).suspectedMarkers();
  }

  @Test
  void areFoundAtBothEndsWithTheirCounts() {
    assertThat(markers(drawn(Random::nextGaussian, -9999, -99, 999.9)))
        .isEqualTo(Map.of(-9999.0, 7L, -99.0, 7L, 999.9, 7L));
  }

  @Test
  void areFoundBesideALongTailAndAmongCodes() {
    assertThat(markers(drawn(random -> 50 * Math.exp(random.nextGaussian()), -999)))
        .containsOnlyKeys(-999.0);
    assertThat(markers(drawn(random -> Math.exp(9 + 2 * random.nextGaussian()), -99)))
        .containsOnlyKeys(-99.0);
    assertThat(markers(drawn(random -> random.nextInt(5), 99))).containsOnlyKeys(99.0);
    assertThat(markers(drawn(random -> 1000 + random.nextGaussian(), 0))).containsOnlyKeys(0.0);
  }

  @Test
  void areNamedAsTheyStandBeforeALogarithm() {
    assertThat(markers(TransformedSignals.log(drawn(random -> 1 + random.nextDouble(), 9999))))
        .containsOnlyKeys(9999.0);
  }

  @Test
  void trueReadingsThatRecurAreNone() {
    List<ToDoubleFunction<Random>> kinds =
        List.of(
            random -> random.nextInt(2),
            random -> random.nextInt(9) == 0 ? random.nextInt(2) : 1000 + random.nextGaussian(),
            random -> random.nextInt(5),
            random -> Math.max(0, random.nextGaussian()),
            random -> Math.min(1, random.nextGaussian()),
            random -> Math.floor(Math.exp(2 * random.nextGaussian())),
            random -> random.nextBoolean() ? 0 : 1 + 5 * random.nextDouble());
    assertThat(kinds).allSatisfy(kind -> assertThat(markers(drawn(kind))).isEmpty());
  }

  @Test
  void countsAddUpInAMerge() {
    Statistics part = Statistics.of(drawn(Random::nextGaussian, -9999));
    assertThat(part.merge(part).suspectedMarkers()).isEqualTo(Map.of(-9999.0, 14L));
  }
}
