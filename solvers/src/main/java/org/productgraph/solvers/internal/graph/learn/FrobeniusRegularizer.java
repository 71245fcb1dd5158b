package org.productgraph.solvers.internal.graph.learn;

import java.util.List;
import org.productgraph.plugin.internal.BuiltIn;
import org.productgraph.problem.Constraint;
import org.productgraph.problem.Objective;
import org.productgraph.problem.Regularizer;

/** The paper's regularizer: beta |L|_F^2, with the trace fixed at the number of nodes. */
public final class FrobeniusRegularizer extends BuiltIn implements Regularizer {
  public FrobeniusRegularizer() {
    super("frobenius", "beta |L|^2 at a fixed trace, as in the paper (the default)");
  }

  @Override
  public boolean controlsSparsity() {
    return true;
  }

  @Override
  public List<Objective> terms(Context context) {
    return List.of(Objective.frobenius(context.beta()));
  }

  @Override
  public List<Constraint> constraints(Context context) {
    return List.of(Constraint.ofTrace(context.axis().size()));
  }
}
