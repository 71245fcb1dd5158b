package org.productgraph.app.options;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.productgraph.ProductGraphLearner;
import org.productgraph.problem.SolverOptions;
import org.productgraph.signal.Axis;
import org.productgraph.solvers.Factorizer;
import picocli.CommandLine.Option;

/** The rank constraint and the solver's settings, which learning and factorizing share. */
public final class SolveOptions {
  @Option(
      names = "--components",
      paramLabel = "K|auto",
      description =
          "Split the nodes into K clusters, with no edge between them; auto finds K when learning."
              + " Per axis.")
  List<String> components = new ArrayList<>();

  @Option(
      names = "--gamma",
      paramLabel = "G",
      description =
          "With --components: a fixed penalty on edges between clusters, which may miss K. Per"
              + " axis.")
  List<String> gamma = new ArrayList<>();

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "The solver (default: the fastest that fits).")
  @Nullable String solver;

  @Option(
      names = "--tolerance",
      paramLabel = "GAP",
      description = "The optimality gap to stop at (default: 1e-8 for pgl).")
  @Nullable Double tolerance;

  @Option(
      names = "--max-iterations",
      paramLabel = "N",
      description = "The iteration limit of each solve.")
  @Nullable Integer maxIterations;

  public Factorizer applyTo(Factorizer start, SolverOptions base, List<Axis> axes) {
    SolverOptions options = tolerance == null ? base : base.withTolerance(tolerance);
    options = maxIterations == null ? options : options.withMaxIterations(maxIterations);
    Factorizer factorizer =
        new PerAxis("--components", components, axes)
            .applyCounts(
                start.withSolverOptions(options.withSolver(solver)), Factorizer::withComponents);
    return new PerAxis("--gamma", gamma, axes).applyNumbers(factorizer, Factorizer::withGamma);
  }

  ProductGraphLearner applyTo(ProductGraphLearner start, List<Axis> axes) {
    ProductGraphLearner learner = solver == null ? start : start.withSolver(solver);
    learner = tolerance == null ? learner : learner.withTolerance(tolerance);
    learner = maxIterations == null ? learner : learner.withMaxIterations(maxIterations);
    PerAxis counts = new PerAxis("--components", components, axes);
    learner =
        counts.applyTexts(
            learner,
            (given, axis, count) ->
                count.equalsIgnoreCase("auto")
                    ? given.withSuggestedComponents(axis)
                    : given.withComponents(axis, counts.count(axis).orElseThrow()));
    return new PerAxis("--gamma", gamma, axes)
        .applyNumbers(learner, ProductGraphLearner::withGamma);
  }
}
