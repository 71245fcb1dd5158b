package org.productgraph.solvers.internal.graph.rank;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.productgraph.internal.Require;
import org.productgraph.plugin.Arguments;

/**
 * The parameters of {@link CyclicEigen}.
 *
 * @param gamma the penalty, if it is fixed
 * @param fromClusters whether the first eigenvectors are those of a clustering
 * @param cycles the most cycles that move nodes between clusters
 * @param inner the solver of the convex steps, if one is named
 */
record CyclePlan(OptionalDouble gamma, boolean fromClusters, int cycles, @Nullable String inner) {
  static final CyclePlan DEFAULT = new CyclePlan(OptionalDouble.empty(), true, 10, null);

  static CyclePlan of(Arguments arguments) {
    double cycles = arguments.number("cycles");
    Require.that(
        cycles >= 0 && cycles == Math.rint(cycles),
        "The parameter 'cycles' of '%s' must be a whole number from 0, not '%s'.",
        CyclicEigen.NAME,
        arguments.text("cycles"));
    return new CyclePlan(
        arguments.has("gamma")
            ? OptionalDouble.of(arguments.positive("gamma"))
            : OptionalDouble.empty(),
        arguments.oneOf("start", "clusters", "relaxed").equals("clusters"),
        (int) cycles,
        arguments.has("inner")
            ? arguments.text("inner").replace("%2C", ",").replace("%25", "%")
            : null);
  }

  CyclePlan withGamma(double fixed) {
    Require.that(
        gamma.isEmpty(), "The parameter 'gamma' of '%s' is given twice.", CyclicEigen.NAME);
    return new CyclePlan(
        OptionalDouble.of(Require.positive("Gamma", fixed)), fromClusters, cycles, inner);
  }

  CyclePlan withCycles(int most) {
    return new CyclePlan(gamma, fromClusters, most, inner);
  }

  CyclePlan withInner(@Nullable String solver) {
    return new CyclePlan(gamma, fromClusters, cycles, solver);
  }
}
