package org.productgraph.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.productgraph.graph.PairValues;
import org.productgraph.internal.Seeds;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.kernel.FloatKernel;
import org.productgraph.internal.kernel.Kernels;
import org.productgraph.internal.pairs.ExactScreen;
import org.productgraph.internal.pairs.Neighbours;
import org.productgraph.internal.pairs.PairSweep;
import org.productgraph.internal.pairs.Screen;
import org.productgraph.run.Execution;

/** No bound may rule out a pair that is wanted. All pairs, one by one, say what is right. */
class PrunedScreenTest {
  /** Three groups, of which the last ends inside a tile. */
  private static final int NODES = 650;

  private static final int FEW = 4;
  private static final Execution TWO = Execution.defaults().withThreads(2);
  private static final FloatKernel PLAIN = Kernels.floatsForWork(0);
  private static final FloatKernel VECTOR = Kernels.floatsForWork(1e12);

  /** The nodes from which the principal axes are taken. */
  private static final BitSet SAMPLED = new BitSet();

  static {
    Seeds.random(0, 0).ints(NODES, 0, NODES).forEach(SAMPLED::set);
  }

  private static double value(String kind, int node, int fibre, Random random) {
    double noise = random.nextGaussian();
    double pattern = Math.sin((node / 4 + 1.0) * (fibre + 1));
    return switch (kind) {
      case "noise" -> noise;
      case "fading" -> noise / (1 + fibre * fibre);
      case "ties" -> random.nextInt(2);
      case "lattice" -> fibre == 0 ? node % 26 : node / 26;
      case "all equal" -> 7;
      case "near duplicates" -> pattern + 1e-5 * noise;
      case "far groups" -> 1e3 * Math.sin((node % 50 + 1.0) * (fibre + 1)) + noise;
      case "two very far groups" -> node % 2 * 1e12 + noise;
      case "huge and tiny nodes" -> noise * (node % 47 == 0 ? 1e139 : node % 89 < 2 ? 1e-25 : 1);
      case "all scales" -> noise * Math.pow(10, node % 70 - 35);
      case "one huge fibre" -> fibre == 0 ? 1e4 * (node % 90) : noise;
      case "all tiny" -> 1e-140 * noise;
      case "unlucky sample" -> SAMPLED.get(node) == (fibre % 9 < 2) ? noise : 0;
      default -> throw new IllegalArgumentException(kind);
    };
  }

  private static double[][] readings(String kind, int nodes, int fibres) {
    Random random = new Random(1);
    double[][] readings = new double[nodes][fibres];
    for (int k = 0; k < nodes * fibres; k++) {
      readings[k / fibres][k % fibres] = value(kind, k / fibres, k % fibres, random);
    }
    return readings;
  }

  private static PairValues distances(double[][] x) {
    return PairValues.of(x.length, (i, j) -> Vectors.squaredDistance(x[i], x[j]) / x[0].length);
  }

  @ParameterizedTest
  @CsvSource({
    "noise, 37",
    "noise, 1",
    "noise, 3",
    "fading, 37",
    "ties, 37",
    "lattice, 2",
    "all equal, 5",
    "near duplicates, 37",
    "far groups, 37",
    "two very far groups, 20",
    "huge and tiny nodes, 20",
    "all scales, 20",
    "all scales, 2",
    "one huge fibre, 20",
    "all tiny, 20",
    "unlucky sample, 37"
  })
  void skipsNoPairThatIsWanted(String kind, int fibres) {
    double[][] readings = readings(kind, NODES, fibres);
    PairValues distances = distances(readings);
    double[][] all = new double[NODES][NODES];
    for (int k = 0; k < NODES * NODES; k++) {
      all[k / NODES][k % NODES] = distances.get(k / NODES, k % NODES);
    }
    List<List<Integer>> nearest = IntStream.range(0, NODES).mapToObj(i -> lowest(all, i)).toList();
    for (FloatKernel kernel : List.of(PLAIN, VECTOR)) {
      Screen screen = PrunedScreen.of("", readings, pairs(all), kernel, TWO);
      assertThat(listed(screen.nearest(FEW, TWO))).isEqualTo(nearest);
      for (int step : new int[] {1, 3, 7}) {
        BitSet nodes = new BitSet();
        IntStream.range(0, NODES).filter(i -> i % step == 0).forEach(nodes::set);
        assertFindsAll(screen, all, nodes, knifeEdges(all, nearest));
      }
    }
  }

  private static PairValues pairs(double[][] all) {
    return PairValues.of(all.length, (i, j) -> all[i][j]);
  }

  private static List<Integer> lowest(double[][] all, int node) {
    double bar = Vectors.select(all[node].clone(), FEW);
    return IntStream.range(0, NODES)
        .filter(other -> other != node && all[node][other] <= bar)
        .boxed()
        .sorted(Comparator.comparingDouble(other -> all[node][other]))
        .limit(FEW)
        .toList();
  }

  private static List<List<Integer>> listed(Neighbours lists) {
    return IntStream.range(0, lists.size())
        .mapToObj(i -> IntStream.range(0, lists.count(i)).mapToObj(k -> lists.node(i, k)).toList())
        .toList();
  }

  /** Allowances of either sign, many of which add up to a hair above a pair's distance. */
  private static double[] knifeEdges(double[][] all, List<List<Integer>> nearest) {
    double[] allowance = new double[NODES];
    for (int node = 0; node < NODES; node++) {
      int partner = nearest.get(node).get(FEW - 1);
      double distance = all[node][partner];
      allowance[node] =
          partner < node
              ? distance * (1 + 1e-14) - allowance[partner]
              : distance * (node % 7 - 1) / 5;
    }
    return allowance;
  }

  private static void assertFindsAll(
      Screen screen, double[][] all, BitSet nodes, double[] allowance) {
    Map<Integer, Double> found = new ConcurrentHashMap<>();
    LongAdder reports = new LongAdder();
    screen.findBelow(
        nodes,
        allowance,
        TWO,
        (i, j, value) -> {
          found.put(Math.max(i, j) * NODES + Math.min(i, j), value);
          reports.increment();
        });
    assertThat(reports.sum()).isEqualTo(found.size());
    List<Integer> wrong = new ArrayList<>();
    for (int i = 0; i < NODES; i++) {
      for (int j = 0; j <= i; j++) {
        Double value = found.get(i * NODES + j);
        boolean asked = i != j && (nodes.get(i) || nodes.get(j));
        boolean wanted = asked && all[i][j] < allowance[i] + allowance[j];
        if (value == null ? wanted : !asked || value != all[i][j]) {
          wrong.add(i * NODES + j);
        }
      }
    }
    assertThat(wrong).isEmpty();
  }

  @Test
  void aFallingLimitSparesMostPairsAndKeepsTheLowest() {
    double[][] readings = readings("noise", NODES, 20);
    PairValues distances = distances(readings);
    BitSet all = new BitSet();
    all.set(0, NODES);
    double allowance = 50;
    for (Screen screen :
        List.of(
            PrunedScreen.of("", readings, distances, VECTOR, TWO),
            new ExactScreen(PairSweep.of(distances)))) {
      double[] lowest = Vectors.filled(NODES, 2 * allowance);
      LongAdder reports = new LongAdder();
      Screen.Hits hits =
          (node, other, value) -> {
            lowest[node] = Math.min(lowest[node], value);
            reports.increment();
          };
      screen.findBelow(
          all,
          Vectors.filled(NODES, allowance),
          TWO,
          Screen.Hits.limited(hits, node -> lowest[node] - 2 * allowance));
      for (int node = 1; node < NODES; node++) {
        int own = node;
        assertThat(lowest[node])
            .isEqualTo(
                IntStream.range(0, node)
                    .mapToDouble(j -> distances.get(own, j))
                    .min()
                    .orElseThrow());
      }
      assertThat(reports.sum()).isLessThan(20L * NODES);
    }
  }

  @Test
  void omittedNodesHaveNoPairsAndHideNone() {
    double[][] readings = readings("noise", NODES, 20);
    BitSet omitted = new BitSet();
    omitted.set(100, 400);
    // At the centre, they would be the nearest of every node.
    omitted.stream().forEach(node -> Arrays.fill(readings[node], 0));
    PairValues distances = distances(readings);
    PairValues without =
        PairValues.of(
            NODES,
            (i, j) ->
                omitted.get(i) || omitted.get(j) ? Double.POSITIVE_INFINITY : distances.get(i, j));
    Screen screen = PrunedScreen.of("", readings, distances, VECTOR, TWO).without(omitted);
    assertThat(listed(screen.nearest(FEW, TWO)))
        .isEqualTo(listed(Neighbours.of(without, FEW, TWO)));
  }

  @Test
  void whereFewDirectionsHoldTheDistancesMostPairsAreSkipped() {
    int nodes = 6000;
    double[][] readings = readings("fading", nodes, 40);
    LongAdder exact = new LongAdder();
    LongAdder begun = new LongAdder();
    PairValues distances = distances(readings);
    PairValues counted =
        PairValues.of(
            nodes,
            (i, j) -> {
              exact.increment();
              return distances.get(i, j);
            });
    FloatKernel counting =
        new FloatKernel() {
          @Override
          public int columns() {
            return PLAIN.columns();
          }

          @Override
          public boolean reaches(Tile a, int r, Tile b, int s, int[] stages, float[] scores) {
            begun.add(ROWS * columns());
            return PLAIN.reaches(a, r, b, s, stages, scores);
          }
        };
    List<String> tasks = new ArrayList<>();
    Execution watched = TWO.withListener((task, done, total) -> tasks.add(task));
    PrunedScreen.of("Searching", readings, counted, counting, TWO).nearest(FEW, watched);
    assertThat(begun.sum()).isLessThan(nodes * nodes / 2 / 4);
    assertThat(exact.sum()).isLessThan(2 * FEW * nodes);
    assertThat(tasks).hasSizeGreaterThan(10).containsOnly("Searching");
  }
}
