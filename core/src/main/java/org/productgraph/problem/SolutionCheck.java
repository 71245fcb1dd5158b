package org.productgraph.problem;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Require;
import org.productgraph.plugin.Choice;

/** Holds a solver's claim of success against what can be seen without solving. */
final class SolutionCheck {
  /** A solver that keeps the trace by multipliers meets it to about its tolerance, not exactly. */
  private static final double TRACE_ERROR = 1e-6;

  private SolutionCheck() {}

  static void verify(
      Problem problem, Choice<Solver> choice, Solution solution, OptionalDouble tolerance) {
    String solver = choice.provider().name();
    SparseLaplacian graph = solution.laplacian();
    Convergence convergence = solution.convergence();
    Require.that(
        graph.size() == problem.size(),
        "The solver '%s' returned a graph of %d nodes for a problem of %d.",
        solver,
        graph.size(),
        problem.size());
    if (!convergence.status().isSuccess()) {
      return;
    }
    Require.that(
        !Double.isNaN(convergence.objective()) && !Double.isNaN(convergence.gap()),
        "The solver '%s' claims to have converged, but its objective or gap is not a number.",
        solver);
    SparseLaplacian exact =
        atTrace(graph, problem.trace(), Math.max(TRACE_ERROR, tolerance.orElse(0)));
    for (Constraint constraint : problem.constraints()) {
      boolean excused =
          !hasComponents(constraint, graph)
              && choice.provider().mayMissComponents(choice.arguments());
      Require.that(
          keepsTraceAndBarrier(constraint, exact)
              && (excused || (hasComponents(constraint, exact) && constraint.isSatisfiedBy(exact))),
          "The result of the solver '%s' violates the constraint '%s'. Either the solver ignores"
              + " it, or it requires more than the trace, components and barrier that it declares.",
          solver,
          constraint.name());
    }
  }

  /** Returns the graph at exactly the trace, if it is that near to it. */
  private static SparseLaplacian atTrace(
      SparseLaplacian graph, OptionalDouble trace, double error) {
    boolean near =
        trace.isPresent() && graph.edgeCount() > 0 && hasTrace(graph, trace.getAsDouble(), error);
    return near ? graph.scaled(trace.getAsDouble() / graph.trace()) : graph;
  }

  private static boolean hasTrace(Laplacian graph, double trace, double error) {
    return Math.abs(graph.trace() - trace) < error * trace;
  }

  private static boolean keepsTraceAndBarrier(Constraint constraint, Laplacian graph) {
    if (constraint.trace().isPresent()
        && !hasTrace(graph, constraint.trace().getAsDouble(), TRACE_ERROR)) {
      return false;
    }
    Optional<PairValues> barrier = constraint.barrier();
    return barrier.isEmpty()
        || graph.edges().stream()
            .allMatch(edge -> Double.isFinite(barrier.get().get(edge.source(), edge.target())));
  }

  private static boolean hasComponents(Constraint constraint, Laplacian graph) {
    OptionalInt count = constraint.components();
    return count.isEmpty() || count.getAsInt() == graph.components().count();
  }
}
