package org.productgraph.solvers.internal.likelihood.mle;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.productgraph.Settings;
import org.productgraph.graph.PairValues;
import org.productgraph.internal.pairs.MappedValues;
import org.productgraph.internal.pairs.PairSweep;
import org.productgraph.signal.Statistics;
import org.productgraph.solvers.internal.graph.axis.DataRules;

/**
 * The readings that a likelihood explains, which are all but those of omitted nodes.
 *
 * <p>The fibres of a constant node add differences of zero to the distances of every other axis.
 * The likelihood weighs the axes against each other, so it must have these distances without them.
 */
final class KeptReadings {
  private final Statistics statistics;
  private final DataRules rules;
  private final double all;

  /** For each axis, the share of the readings that its omitted nodes leave. */
  private final Map<Integer, Double> shares = new TreeMap<>();

  KeptReadings(Statistics statistics, List<Integer> group, Settings settings) {
    this.statistics = statistics;
    rules = DataRules.of(settings.method().arguments());
    int first = group.get(0);
    all = readings(first, IntStream.range(0, statistics.axes().get(first).size()).boxed().toList());
    for (int m : group) {
      double omitted =
          settings.axes().get(m).fixed().isPresent()
              ? 0
              : readings(m, rules.omitted(statistics, m));
      // With nothing left, that axis ends the run with an error of its own.
      shares.put(m, omitted < all ? 1 - omitted / all : 1);
    }
  }

  private double readings(int m, List<Integer> nodes) {
    return nodes.stream()
        .mapToDouble(node -> (double) statistics.sharedFibres(m, node, node))
        .sum();
  }

  double readings() {
    return shares.values().stream().reduce(all, (a, b) -> a * b);
  }

  /** Returns the method's rules, with the scale that makes up for the other axes' omitted nodes. */
  DataRules rules(int m) {
    double left = 1;
    for (Map.Entry<Integer, Double> other : shares.entrySet()) {
      left *= other.getKey() == m ? 1 : other.getValue();
    }
    return rules.scaledBy(1 / left);
  }

  /** Returns the distances of a fixed axis, on that scale. */
  PairValues distances(int m) {
    double scale = rules(m).scale();
    return new MappedValues(PairSweep.of(statistics.distances(m)), (i, j, z) -> scale * z);
  }
}
