package org.productgraph.solvers;

import java.util.List;
import java.util.function.Function;
import org.productgraph.ProductGraphLearner;
import org.productgraph.plugin.Registry;
import org.productgraph.problem.Constraint;
import org.productgraph.problem.Objective;
import org.productgraph.problem.Regularizer;

/** A regularizer named "test" with given terms and constraints. */
record TestRegularizer(
    Function<Context, List<Objective>> termsFor,
    List<Constraint> constraints,
    boolean controlsSparsity)
    implements Regularizer {
  static TestRegularizer of(Objective term) {
    return new TestRegularizer(context -> List.of(term), List.of(), false);
  }

  static TestRegularizer of(Constraint constraint) {
    return new TestRegularizer(context -> List.of(), List.of(constraint), false);
  }

  ProductGraphLearner on(ProductGraphLearner learner) {
    return learner.withRegistry(Registry.defaults().with(this)).withRegularizer("axis1", name());
  }

  @Override
  public String name() {
    return "test";
  }

  @Override
  public String description() {
    return "a test plugin";
  }

  @Override
  public List<Objective> terms(Context context) {
    return termsFor.apply(context);
  }

  @Override
  public List<Constraint> constraints(Context context) {
    return constraints;
  }
}
