package org.productgraph.solvers.internal.neighbours;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.productgraph.graph.PairValues;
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
    List<Integer> found = Collections.synchronizedList(new ArrayList<>());
    NeighbourIndex.of(values, listed, Execution.defaults())
        .scan(
            allowance,
            Execution.defaults(),
            (i, j, value) -> found.add(Math.max(i, j) * n + Math.min(i, j)));
    List<Integer> expected =
        IntStream.range(0, n * n)
            .filter(
                k ->
                    k % n < k / n && values.get(k / n, k % n) < allowance[k / n] + allowance[k % n])
            .boxed()
            .toList();
    assertThat(found.stream().sorted().toList()).isEqualTo(expected);
  }
}
