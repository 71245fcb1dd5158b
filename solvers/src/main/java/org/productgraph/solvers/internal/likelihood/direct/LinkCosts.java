package org.productgraph.solvers.internal.likelihood.direct;

import java.util.List;
import java.util.stream.IntStream;
import org.productgraph.AxisSettings;
import org.productgraph.graph.PairValues;
import org.productgraph.internal.Require;
import org.productgraph.plugin.Choice;
import org.productgraph.problem.Constraint;
import org.productgraph.problem.Objective;
import org.productgraph.problem.Problem;
import org.productgraph.problem.Regularizer;
import org.productgraph.problem.Structure;
import org.productgraph.run.Execution;
import org.productgraph.solvers.internal.graph.axis.AxisDistances;
import org.productgraph.solvers.internal.graph.axis.AxisRegularizer;
import org.productgraph.solvers.internal.graph.convex.Candidates;

/**
 * What a unit of weight costs on each pair of an axis: 2 - 2 r for its correlation r, plus what the
 * regularizers add. It is infinite for a pair that may not be linked, and for a node that is a copy
 * of an earlier one. Beside its copy, a node would seem to have nothing to say about any other.
 */
final class LinkCosts implements PairValues {
  /**
   * Twins at this share of the typical distance have partial correlations with others of about its
   * root, a hundredth.
   */
  private static final double TWINS = 1e-4;

  /** Distances of standardized nodes below this may be rounding. */
  private static final double ROUNDING = 1e-10;

  private final AxisDistances data;
  private final Problem extra;
  private final PairValues added;

  /** For each node, itself or the earlier one that it is a copy of. */
  private final int[] originals;

  LinkCosts(AxisDistances data, AxisSettings settings) {
    this.data = data;
    extra = extra(settings, data.typicalDistance());
    added = Candidates.totalCostOf(extra);
    originals = IntStream.range(0, extra.size()).toArray();
    double least = Math.max(ROUNDING, TWINS * data.typicalDistance());
    for (int node = 0; node < originals.length; node++) {
      Execution.checkInterrupted();
      for (int other = 0; other < node && originals[node] == node; other++) {
        double cost = get(other, node);
        Require.that(
            cost >= 0,
            "The regularizers give '%s' and '%s' a negative cost in all, so the likelihood has no"
                + " maximum.",
            settings.axis().label(other),
            settings.axis().label(node));
        originals[node] = cost < least ? other : node;
      }
    }
  }

  private static Problem extra(AxisSettings settings, double typicalDistance) {
    Problem extra =
        Problem.of(
            settings.axis().size(),
            List.of(),
            settings.forbidden().map(Constraint::forbidding).stream().toList());
    for (Choice<Regularizer> choice : settings.regularizers()) {
      AxisRegularizer regularizer = new AxisRegularizer(choice, settings.axis(), typicalDistance);
      boolean takesBeta = regularizer.controlsSparsity();
      extra = takesBeta ? extra : regularizer.addTo(extra);
      Require.that(
          !takesBeta
              && extra.objectives().stream().allMatch(LinkCosts::isEdgeCost)
              && extra.constraints().stream().allMatch(LinkCosts::onlyForbids),
          "The method 'direct' does not take the regularizer '%s'. It takes only those that declare"
              + " costs for edges or forbid pairs.",
          choice.provider().name());
    }
    return extra;
  }

  private static boolean isEdgeCost(Objective term) {
    return term.structure().filter(LinkCosts::isLinear).isPresent();
  }

  private static boolean isLinear(Structure form) {
    return form.squaredWeights() == 0
        && form.squaredDegrees() == 0
        && form.otherDegreeTerms().isEmpty();
  }

  private static boolean onlyForbids(Constraint constraint) {
    return constraint.barrier().isPresent()
        && constraint.trace().isEmpty()
        && constraint.components().isEmpty();
  }

  List<Constraint> constraints() {
    return extra.constraints();
  }

  List<Integer> copies() {
    return IntStream.range(0, originals.length)
        .filter(node -> originals[node] != node)
        .boxed()
        .toList();
  }

  int original(int node) {
    return originals[node];
  }

  @Override
  public int size() {
    return originals.length;
  }

  @Override
  public double get(int first, int second) {
    return originals[first] == first && originals[second] == second
        ? data.distances().get(first, second) + added.get(first, second)
        : Double.POSITIVE_INFINITY;
  }
}
