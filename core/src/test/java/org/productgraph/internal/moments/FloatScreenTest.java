package org.productgraph.internal.moments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.kernel.Kernels;
import org.productgraph.internal.pairs.ExactScreen;
import org.productgraph.internal.pairs.Screen;
import org.productgraph.run.Execution;

/** Single precision must never rule out a pair that is within its limit. */
class FloatScreenTest {
  private static final int NODES = 700;
  private static final int FIBRES = 37;
  private static final Execution TWO = Execution.defaults().withThreads(2);

  private static double value(String kind, int node, int fibre, Random random) {
    double noise = random.nextGaussian();
    double pattern = Math.sin((node / 4 + 1.0) * (fibre + 1));
    return switch (kind) {
      case "ordinary" -> noise;
      case "ties" -> random.nextInt(2);
      case "near duplicates" -> pattern + 1e-5 * noise;
      case "far groups" -> 1e3 * Math.sin((node % 100 + 1.0) * (fibre + 1)) + noise;
      case "two very far groups" -> node % 2 * 1e12 + noise;
      case "huge and tiny nodes" -> noise * (node % 97 == 0 ? 1e139 : node % 89 < 2 ? 1e-25 : 1);
      case "all scales" -> noise * Math.pow(10, node % 70 - 35);
      case "one huge fibre" -> fibre == 0 ? 1e4 * (node % 90) : noise;
      case "all tiny" -> 1e-140 * noise;
      default -> throw new IllegalArgumentException(kind);
    };
  }

  static Stream<String> kinds() {
    return Stream.of(
        "ordinary",
        "ties",
        "near duplicates",
        "far groups",
        "two very far groups",
        "huge and tiny nodes",
        "all scales",
        "one huge fibre",
        "all tiny");
  }

  private static StoredFibres fibres(String kind) {
    Random random = new Random(1);
    double[] values = new double[NODES * FIBRES];
    Arrays.setAll(values, k -> value(kind, k % NODES, k / NODES, random));
    StoredFibres fibres = new StoredFibres("axis", NODES, FIBRES);
    fibres.add(new Fibres(values, new Shape(NODES), 0, 0, FIBRES, false), Kernels.plain(), TWO);
    fibres.finish(TWO);
    return fibres;
  }

  private static Screen screen(StoredFibres fibres) {
    System.setProperty("pgl.kernel", "vector");
    try {
      return fibres.screen();
    } finally {
      System.clearProperty("pgl.kernel");
    }
  }

  /** Each node's limit is a hair above its third lowest pair, so rounding decides that pair. */
  private static double[] limits(StoredFibres fibres, double[] shifts) {
    return IntStream.range(0, NODES)
        .mapToDouble(
            i ->
                IntStream.range(0, NODES)
                    .filter(j -> j != i)
                    .mapToDouble(j -> fibres.get(i, j) * (1 + 1e-8) - (shifts[i] + shifts[j]))
                    .sorted()
                    .toArray()[2])
        .toArray();
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void reportsEveryPairWithinALimitOnceAndExactly(String kind) {
    StoredFibres fibres = fibres(kind);
    Screen screen = screen(fibres);
    assertThat(screen).isInstanceOf(FloatScreen.class);
    double[] none = new double[NODES];
    double[] third = limits(fibres, none);
    double[] some =
        IntStream.range(0, NODES).mapToDouble(i -> third[i] * (i % 5 - 2) / 20).toArray();
    int[] rows = IntStream.range(0, NODES).filter(i -> i % 3 == 0).toArray();
    for (double[] shifts : List.of(none, some)) {
      double[] limits = limits(fibres, shifts);
      Map<Integer, Double> pairs = new ConcurrentHashMap<>();
      Map<Integer, Double> inRows = new ConcurrentHashMap<>();
      screen.findBelow(shifts, limits, TWO, into(pairs));
      screen.findBelow(rows, shifts, limits, TWO, into(inRows));
      for (int i = 0; i < NODES; i++) {
        for (int j = 0; j < NODES; j++) {
          double value = fibres.get(i, j);
          // Double precision itself is only held to 1e-8.
          if (i != j && value * (1 + 1e-8) - (shifts[i] + shifts[j]) <= limits[i]) {
            assertThat(pairs.get(Math.max(i, j) * NODES + Math.min(i, j)))
                .isCloseTo(value, within(1e-8 * value));
            assertThat(i % 3 != 0 || inRows.containsKey(i * NODES + j)).isTrue();
          }
        }
      }
    }
  }

  private static Screen.Hits into(Map<Integer, Double> pairs) {
    return (node, other, value) -> assertThat(pairs.put(node * NODES + other, value)).isNull();
  }

  @Test
  void onOrdinaryDataLittleElseIsComputed() {
    StoredFibres fibres = fibres("ordinary");
    double[] none = new double[NODES];
    Map<Integer, Double> pairs = new ConcurrentHashMap<>();
    screen(fibres).findBelow(none, limits(fibres, none), TWO, into(pairs));
    assertThat(pairs.size()).isBetween(3 * NODES / 2, 3 * NODES);
  }

  @Test
  void quantilesAreThoseOfTheExactScreen() {
    StoredFibres fibres = fibres("ordinary");
    int[] sample = Vectors.spread(NODES, 100);
    double[] shifts = new Random(2).doubles(NODES, -0.2, 0.2).toArray();
    assertThat(screen(fibres).lowQuantiles(sample, 8, shifts, TWO))
        .containsExactly(
            new ExactScreen(fibres).lowQuantiles(sample, 8, shifts, TWO), within(1e-4));
  }
}
