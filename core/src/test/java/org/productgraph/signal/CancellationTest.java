package org.productgraph.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.productgraph.internal.pairs.PairSweep;
import org.productgraph.run.Execution;

/**
 * Distances between nodes that are close to each other and far from the rest, against differences
 * taken one by one.
 */
class CancellationTest {
  private static final Axis[] AXES = {Axis.of("node", 30), Axis.of("other", 2)};

  /**
   * Three groups that differ by a level or by a signal of their own; nodes 3 and 6 are the same.
   */
  private static double[][] farGroups(long seed, double apart, boolean levels, double gaps) {
    Random random = new Random(seed);
    double[][] samples = new double[40][60];
    for (double[] sample : samples) {
      double[] shared = levels ? new double[] {0, 1, -3} : random.doubles(3).toArray();
      Arrays.setAll(
          sample,
          cell ->
              random.nextDouble() < gaps
                  ? Double.NaN
                  : apart * shared[cell / 2 % 3] + random.nextGaussian());
      System.arraycopy(sample, 6, sample, 12, 2);
    }
    return samples;
  }

  private static Statistics gather(double[][] samples, boolean tiled) {
    System.setProperty("pgl.distances", tiled ? "tiled" : "");
    try {
      return Statistics.of(Signals.of(samples, AXES));
    } finally {
      System.clearProperty("pgl.distances");
    }
  }

  private static void assertAccurate(Statistics statistics, double[][] samples) {
    PairSweep distances = PairSweep.of(statistics.distances(0));
    distances.sweep(
        Execution.defaults().withThreads(1),
        (worker, node, from, to, row) -> {
          for (int other = from; other < to; other++) {
            double direct = direct(samples, node, other);
            assertThat(row[other - from]).isCloseTo(direct, within(1e-8 * direct));
            assertThat(distances.get(node, other)).isCloseTo(direct, within(1e-8 * direct));
          }
        });
  }

  private static double direct(double[][] samples, int first, int second) {
    return Arrays.stream(samples)
        .flatMapToDouble(
            sample ->
                IntStream.range(0, 2)
                    .mapToDouble(k -> Math.pow(sample[2 * first + k] - sample[2 * second + k], 2)))
        .filter(square -> !Double.isNaN(square))
        .average()
        .orElseThrow();
  }

  @Property(tries = 120, seed = "13", edgeCases = EdgeCasesMode.NONE)
  void everyDistanceHasEightDigitsHoweverItIsGathered(
      @ForAll long seed,
      @ForAll @IntRange(min = 0, max = 14) int exponent,
      @ForAll boolean levels,
      @ForAll boolean gaps,
      @ForAll boolean tiled,
      @ForAll boolean otherTiled) {
    double[][] samples = farGroups(seed, Math.pow(10, exponent), levels, gaps ? 0.2 : 0);
    assertAccurate(gather(samples, tiled), samples);
    assertAccurate(
        gather(Arrays.copyOfRange(samples, 0, 15), tiled)
            .merge(gather(Arrays.copyOfRange(samples, 15, 40), otherTiled)),
        samples);
  }

  @Test
  void onlyLargeDataWithSuchPairsIsReadTwice() {
    double[][] large = new double[9000][];
    Random random = new Random(1);
    Arrays.setAll(large, t -> random.doubles(60).toArray());
    for (double[] sample : large) {
      System.arraycopy(sample, 6, sample, 12, 2);
    }
    assertThat(reads(large)).as("identical nodes").isEqualTo(9000);
    for (double[] sample : large) {
      Arrays.setAll(sample, cell -> sample[cell] + (cell < 20 ? 1e6 : 0));
    }
    assertThat(reads(large)).isEqualTo(18_000);
    assertAccurate(gather(large, false), large);
    assertThat(reads(farGroups(1, 1e6, true, 0))).isEqualTo(40);
  }

  private static int reads(double[][] samples) {
    AtomicInteger reads = new AtomicInteger();
    Statistics.of(
        new Signals() {
          @Override
          public List<Axis> axes() {
            return List.of(AXES);
          }

          @Override
          public int samples() {
            return samples.length;
          }

          @Override
          public void read(int sample, double[] into, int offset) {
            reads.incrementAndGet();
            System.arraycopy(samples[sample], 0, into, offset, 60);
          }
        });
    return reads.get();
  }
}
