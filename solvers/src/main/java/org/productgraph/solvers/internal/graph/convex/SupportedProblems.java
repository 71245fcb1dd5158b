package org.productgraph.solvers.internal.graph.convex;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.productgraph.problem.Constraint;
import org.productgraph.problem.Objective;
import org.productgraph.problem.Problem;
import org.productgraph.problem.Structure;

/** What the convex solvers can and cannot take, judged by what terms and constraints declare. */
final class SupportedProblems {
  private SupportedProblems() {}

  /** Lists the constraints other than a trace or forbidden pairs. */
  static List<String> constraintObstacles(Problem problem) {
    List<String> obstacles = new ArrayList<>();
    for (Constraint constraint : problem.constraints()) {
      boolean known = constraint.trace().isPresent() || constraint.barrier().isPresent();
      if (!known || constraint.components().isPresent()) {
        obstacles.add("the constraint '" + constraint.name() + "'");
      }
    }
    return obstacles;
  }

  /** Lists what keeps a problem from having a smooth dual in one variable per node. */
  static List<String> dualObstacles(Problem problem, Predicate<Structure> accepts) {
    List<String> obstacles = constraintObstacles(problem);
    for (Objective term : problem.objectives()) {
      if (term.structure().filter(accepts).isEmpty()) {
        obstacles.add("the term '" + term.name() + "'");
      }
    }
    Structure form = problem.declaredStructure();
    boolean curvedDegrees = form.squaredDegrees() > 0 || !form.otherDegreeTerms().isEmpty();
    if (obstacles.isEmpty() && !(form.squaredWeights() > 0 && curvedDegrees)) {
      obstacles.add("an objective without both squared weights and a term in the degrees");
    }
    return obstacles;
  }
}
