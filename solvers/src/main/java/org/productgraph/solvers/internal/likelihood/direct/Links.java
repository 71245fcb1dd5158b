package org.productgraph.solvers.internal.likelihood.direct;

import java.util.Arrays;
import org.productgraph.solvers.internal.likelihood.newton.EdgeVariables;
import org.productgraph.solvers.internal.likelihood.newton.Subset;

/**
 * The pairs that may be linked.
 *
 * @param costs 2 - 2 |r| for each pair's correlation r, with any other cost added
 * @param signs that of each r
 * @param ridges what each pair's squared weight costs, twice over
 */
@SuppressWarnings("ArrayRecordComponent")
record Links(EdgeVariables pairs, double[] costs, double[] signs, double[] ridges) {
  int count() {
    return costs.length;
  }

  int nodes() {
    return pairs.size();
  }

  int source(int link) {
    return pairs.sources()[link];
  }

  int target(int link) {
    return pairs.targets()[link];
  }

  Links among(Subset kept) {
    return new Links(
        new EdgeVariables(
            nodes(),
            Arrays.stream(kept.positions()).map(this::source).toArray(),
            Arrays.stream(kept.positions()).map(this::target).toArray()),
        kept.of(costs),
        kept.of(signs),
        kept.of(ridges));
  }
}
