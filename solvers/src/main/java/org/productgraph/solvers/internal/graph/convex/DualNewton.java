package org.productgraph.solvers.internal.graph.convex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.productgraph.graph.Laplacian;
import org.productgraph.internal.PairList;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.internal.BuiltIn;
import org.productgraph.problem.Convergence;
import org.productgraph.problem.Problem;
import org.productgraph.problem.Solution;
import org.productgraph.problem.Solver;
import org.productgraph.problem.SolverOptions;
import org.productgraph.problem.Status;

/**
 * The default solver: Newton's method on the dual problem, over a short list of candidate pairs.
 *
 * <p>Rough solves first gather the candidates. After each precise solve, one scan of all other
 * pairs either certifies the gap of {@link Evaluation} for the whole problem or adds the pairs that
 * should have had weight. The answer is therefore exact, while a step takes time linear in the
 * number of candidates.
 */
public final class DualNewton extends BuiltIn implements Solver {
  private static final int MAX_ITERATIONS = 2000;

  /** The residual that is enough to see which pairs are missing from the list. */
  private static final double ROUGH = 0.05;

  private static final double STIFFENING = 4;

  /** A relative change of the degrees that is lost in their sums. */
  private static final double ROUNDING = 1e-14;

  public DualNewton() {
    super(
        "dual-newton", "Newton's method on the dual, with candidate lists; exact and the fastest");
  }

  @Override
  public int priority() {
    return 100;
  }

  @Override
  public List<String> obstacles(Problem problem, SolverOptions options) {
    return SupportedProblems.dualObstacles(problem, form -> true);
  }

  @Override
  public Solution solve(Problem problem, Arguments arguments, SolverOptions options) {
    CandidateSearch search = new CandidateSearch(problem, options.execution());
    Solution solution = solveFrom(options.warmStart(), problem, search, options);
    // A warm start's degrees give slopes that are right to a share of their own size. Beside a node
    // 1e14 times the others, that error can wipe out the digits of its partner's slacks.
    boolean lostDigits =
        options.warmStart().isPresent() && solution.convergence().status() == Status.STALLED;
    if (lostDigits) {
      Solution cold = solveFrom(Optional.empty(), problem, search, options);
      return cold.convergence().gap() < solution.convergence().gap() ? cold : solution;
    }
    return solution;
  }

  private static Solution solveFrom(
      Optional<Laplacian> start, Problem problem, CandidateSearch search, SolverOptions options) {
    Candidates pairs = search.start(start);
    if (pairs.count() == 0) {
      return Candidates.emptySolution(problem);
    }
    DualPoint dual = new DualPoint(problem, pairs, start);
    List<Double> history = new ArrayList<>();
    // When the squared weights count for very little the problem is nearly linear, and steps are
    // cut short at every kink. Softer problems then lead up to it.
    double q = dual.q;
    double softness = start.isPresent() ? 1 : Math.max(1, Math.min(1e12, dual.stiffness()));
    for (int k = (int) (Math.log(softness) / Math.log(STIFFENING)); k >= 0; k--) {
      dual.q = q * Math.pow(STIFFENING, k);
      gather(dual, search, options, history);
    }
    return certify(problem, dual, search, options, history);
  }

  private static void gather(
      DualPoint dual, CandidateSearch search, SolverOptions options, List<Double> history) {
    int limit = options.maxIterations().orElse(MAX_ITERATIONS);
    for (boolean more = true; more && history.size() < limit; ) {
      options.execution().report("Newton steps", history.size(), 0);
      NewtonIteration.run(dual, ROUGH, limit, history, options.execution());
      PairList missing = search.missing(dual);
      more = missing.count() > dual.activeCount() / 50;
      dual.extend(missing);
    }
  }

  private static Solution certify(
      Problem problem,
      DualPoint dual,
      CandidateSearch search,
      SolverOptions options,
      List<Double> history) {
    double tolerance = options.tolerance().orElse(Evaluation.DEFAULT_TOLERANCE);
    int limit = options.maxIterations().orElse(MAX_ITERATIONS);
    for (boolean polish = false; ; ) {
      options.execution().report("Newton steps", history.size(), 0);
      NewtonIteration.run(
          dual, polish ? 0 : Math.min(1e-3 * tolerance, 1e-6), limit, history, options.execution());
      Evaluation at = new Evaluation(problem, dual.pairs, dual.weights());
      CandidateSearch.Verdict verdict = search.check(dual.pairs, at, dual.activeCount());
      boolean converged = verdict.gap() <= tolerance;
      boolean exhausted = history.size() >= limit;
      boolean settled = dual.moveAnchors() <= ROUNDING && verdict.missing().count() == 0;
      if (converged || exhausted || (polish && settled)) {
        Status status =
            converged ? Status.CONVERGED : exhausted ? Status.ITERATION_LIMIT : Status.STALLED;
        return Solution.of(
            dual.pairs.graph(at.weights),
            new Convergence(status, history.size(), at.value, verdict.gap(), history));
      }
      // With no pair missing and the anchors at rest, what remains is rounding: one more run goes
      // as far as doubles allow.
      polish = settled;
      dual.extend(verdict.missing());
    }
  }
}
