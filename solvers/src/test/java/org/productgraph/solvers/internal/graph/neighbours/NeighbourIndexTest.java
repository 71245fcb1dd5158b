package org.productgraph.solvers.internal.graph.neighbours;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.productgraph.graph.PairValues;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.pairs.Neighbours;
import org.productgraph.internal.pairs.PairSweep;
import org.productgraph.internal.pairs.Screen;
import org.productgraph.run.Execution;

class NeighbourIndexTest {
  @Property(tries = 150, seed = "3")
  void aScanReportsExactlyTheLowPairs(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 80) int n,
      @ForAll @IntRange(min = 1, max = 12) int listed) {
    Random random = new Random(seed);
    double[] places = random.ints(n, 0, 200).asDoubleStream().toArray();
    PairValues values =
        PairValues.nonNegative(
            n,
            (i, j) ->
                (i + j) % 7 == 0 ? Double.POSITIVE_INFINITY : Math.abs(places[i] - places[j]));
    double reach = 12 * random.nextDouble();
    double[] allowance = random.doubles(n, -1, reach).toArray();
    allowance[0] = 60;
    assertExactScan(new NeighbourIndex(values, listed, Execution.defaults()), values, allowance);
  }

  private static void assertExactScan(NeighbourIndex index, PairValues values, double[] allowance) {
    int n = values.size();
    List<Integer> found = Collections.synchronizedList(new ArrayList<>());
    index.scan(
        allowance,
        Execution.defaults(),
        (i, j, value) -> {
          assertThat(value).isCloseTo(values.get(i, j), within(1e-10));
          found.add(Math.max(i, j) * n + Math.min(i, j));
        });
    List<Integer> expected =
        IntStream.range(0, n * n)
            .filter(
                k ->
                    k % n < k / n && values.get(k / n, k % n) < allowance[k / n] + allowance[k % n])
            .boxed()
            .toList();
    assertThat(found.stream().sorted().toList()).isEqualTo(expected);
  }

  /** A search for a degree asks for allowances that fall, or rise a little, at every step. */
  @Test
  void scansBelowOrNearAnEarlierOneReadNoValueAgain() {
    double[] places = new Random(1).doubles(600, 0, 600).toArray();
    AtomicLong reads = new AtomicLong();
    PairValues values =
        PairValues.nonNegative(
            places.length,
            (i, j) -> {
              reads.incrementAndGet();
              return Math.abs(places[i] - places[j]);
            });
    NeighbourIndex index = new NeighbourIndex(values, 16, Execution.defaults());
    assertExactScan(index, values, Vectors.filled(places.length, 20));
    for (double allowance : new double[] {9, 15, 20.2}) {
      reads.set(0);
      index.scan(Vectors.filled(places.length, allowance), Execution.defaults(), (i, j, z) -> {});
      assertThat(reads).hasValue(0);
      assertExactScan(index, values, Vectors.filled(places.length, allowance));
    }
  }

  @Test
  void aScanWhoseReceiverWantedLittleHidesNothingFromTheNext() {
    double[] places = new Random(2).doubles(600, 0, 600).toArray();
    PairValues values =
        PairValues.nonNegative(places.length, (i, j) -> Math.abs(places[i] - places[j]));
    NeighbourIndex index = new NeighbourIndex(values, 16, Execution.defaults());
    double[] allowance = Vectors.filled(places.length, 200);
    AtomicLong reports = new AtomicLong();
    Screen.Hits counting = (i, j, value) -> reports.incrementAndGet();
    index.scan(allowance, Execution.defaults(), Screen.Hits.limited(counting, node -> -400));
    assertThat(reports.get()).isLessThan(120_000);
    assertExactScan(index, values, allowance);
  }

  /** Each scan may change the known pairs that the next one answers from. */
  @Property(tries = 25, seed = "4")
  void scansOfCostlyValuesInARowReportExactlyTheLowPairs(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 300 + random.nextInt(300);
    double[] places = random.ints(n, 0, 2000).asDoubleStream().toArray();
    PairSweep values =
        new PairSweep() {
          @Override
          public int size() {
            return n;
          }

          @Override
          public double get(int i, int j) {
            return (i + j) % 7 == 0 || i * j == 0
                ? Double.POSITIVE_INFINITY
                : Math.abs(places[i] - places[j]);
          }

          @Override
          public boolean isCostly() {
            return true;
          }
        };
    NeighbourIndex index = new NeighbourIndex(values, 16, Execution.defaults());
    Neighbours plain = Neighbours.of(PairValues.of(n, values::get), 16, Execution.defaults());
    for (int node = 0; node < n; node++) {
      assertThat(index.neighbours().count(node)).isEqualTo(plain.count(node));
      for (int rank = 0; rank < plain.count(node); rank++) {
        assertThat(index.neighbours().node(node, rank)).isEqualTo(plain.node(node, rank));
      }
    }
    for (int reach : new int[] {20, 130, 150, 400, 420, 30}) {
      double[] allowance = random.ints(n, -5, reach).asDoubleStream().toArray();
      allowance[1] = reach == 400 ? 1e18 : 3000;
      assertExactScan(index, values, allowance);
      // The known pairs now answer for a node whose cover may dwarf its values.
      allowance[1] = 5;
      assertExactScan(index, values, allowance);
    }
  }
}
