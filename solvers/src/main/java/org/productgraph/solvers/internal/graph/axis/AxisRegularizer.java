package org.productgraph.solvers.internal.graph.axis;

import java.util.List;
import java.util.OptionalDouble;
import org.productgraph.graph.Laplacian;
import org.productgraph.internal.Require;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.Choice;
import org.productgraph.problem.Constraint;
import org.productgraph.problem.Objective;
import org.productgraph.problem.Problem;
import org.productgraph.problem.Regularizer;
import org.productgraph.problem.Solver;
import org.productgraph.signal.Axis;

/** A regularizer applied to one axis: the context that it sees, and its guarded answers. */
public record AxisRegularizer(
    Choice<Regularizer> choice, Axis axis, double typicalDistance, OptionalDouble sparsity)
    implements Regularizer.Context {
  public AxisRegularizer(Choice<Regularizer> choice, Axis axis, double typicalDistance) {
    this(choice, axis, typicalDistance, OptionalDouble.empty());
  }

  public AxisRegularizer at(double beta) {
    return new AxisRegularizer(choice, axis, typicalDistance, OptionalDouble.of(beta));
  }

  @Override
  public Arguments arguments() {
    return choice.arguments();
  }

  @Override
  public double beta() {
    return sparsity.orElseThrow(
        () -> new IllegalStateException("beta is only for a regularizer that controls sparsity"));
  }

  public boolean controlsSparsity() {
    return guard().call(choice.provider()::controlsSparsity);
  }

  public double typicalBeta() {
    return guard()
        .call(() -> Require.positive("Its typical beta", choice.provider().typicalBeta(this)));
  }

  /** Returns a problem with this regularizer's terms and constraints added. */
  public Problem addTo(Problem problem) {
    PluginGuard guard = guard();
    return guard.call(
        () -> {
          Problem extended = problem;
          for (Objective term : choice.provider().terms(this)) {
            extended = extended.plus(guard.guard(term));
          }
          for (Constraint constraint : choice.provider().constraints(this)) {
            extended = extended.subjectTo(constraint);
          }
          return extended;
        });
  }

  /** Throws unless a graph that no {@link Solver} returned as it is satisfies some constraints. */
  public static void requireSatisfied(List<Constraint> constraints, Laplacian graph, Axis axis) {
    for (Constraint constraint : constraints) {
      Require.that(
          constraint.isSatisfiedBy(graph),
          "The graph of axis '%s' violates the constraint '%s'. It requires more than this method"
              + " can honour on this data.",
          axis.name(),
          constraint.name());
    }
  }

  private PluginGuard guard() {
    return new PluginGuard(choice.provider().name());
  }
}
