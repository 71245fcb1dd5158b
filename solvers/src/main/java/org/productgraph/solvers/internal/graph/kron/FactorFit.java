package org.productgraph.solvers.internal.graph.kron;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.productgraph.Factor;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Require;
import org.productgraph.internal.Vectors;
import org.productgraph.problem.Constraint;
import org.productgraph.problem.Objective;
import org.productgraph.problem.Problem;
import org.productgraph.problem.Solution;
import org.productgraph.problem.SolverOptions;
import org.productgraph.signal.Axis;
import org.productgraph.solvers.internal.graph.axis.ConvergenceWarning;
import org.productgraph.solvers.internal.graph.cluster.FactorClusters;
import org.productgraph.solvers.internal.graph.rank.RankSolver;

/**
 * One factor's share of the distance: |L|^2 - 2 &lt;A - s I, L&gt;, where A is its mean partial
 * trace and s the sum of the other factors' mean degrees.
 */
public final class FactorFit {
  /** An excess this close to s is s: what is left is the rounding error of long sums. */
  private static final double ROUNDING = 1e-11;

  private final PartialTraces traces;
  private final SparseLaplacian mean;
  private final double[] excess;
  private final Axis axis;
  private final Optional<Integer> components;
  private final double fibres;
  private final OptionalDouble gamma;
  private final SolverOptions options;
  private SparseLaplacian start;

  public FactorFit(
      PartialTraces traces,
      int m,
      Axis axis,
      Optional<Integer> components,
      Optional<Double> gamma,
      SolverOptions options) {
    this.traces = traces;
    this.axis = axis;
    this.components = components;
    mean = traces.means.get(m);
    excess = traces.excess[m];
    start = mean;
    fibres = traces.fibres(m);
    // The paper's gamma weighs against the whole distance, of which this is 1 / fibres.
    this.gamma = gamma.stream().mapToDouble(value -> value / fibres / traces.unit).findFirst();
    this.options = options;
    int pieces = mean.components().count();
    Require.that(
        gamma.isPresent() || pieces <= components.orElse(pieces),
        "Along axis '%s' the graph is already in %d pieces, so a factor with %d would have invented"
            + " edges. Ask for at least %d.",
        axis.name(),
        pieces,
        components.orElse(0),
        pieces);
  }

  /** Returns the mean degree of the mean weights, which is exact for an exact product. */
  double firstMeanDegree() {
    return mean.trace() / axis.size();
  }

  public Factor atFixedTrace() {
    Problem problem = problem(Vectors.sum(excess) / excess.length);
    return factor(
        solve(axis.size() > 1 ? problem.subjectTo(Constraint.ofTrace(axis.size())) : problem));
  }

  Solution given(double others) {
    return solve(problem(others));
  }

  private Problem problem(double others) {
    double[] rest =
        Arrays.stream(excess)
            .map(value -> Math.abs(value - others) <= ROUNDING * others ? 0 : value - others)
            .toArray();
    List<Objective> terms =
        List.of(
            Objective.edgeCost("partial trace", new TraceCosts(mean, rest)),
            Objective.frobenius(1));
    return Problem.of(
        axis.size(), terms, components.map(Constraint::ofComponents).stream().toList());
  }

  private Solution solve(Problem problem) {
    if (components.isPresent()) {
      // The factors settle against each other only if every solve has the same clusters: those of
      // the mean weights.
      return RankSolver.of(problem, options, gamma).solveKeepingClustersOf(mean);
    }
    Solution solution = options.withWarmStart(start).solve(problem);
    start = solution.laplacian();
    return solution;
  }

  /** Returns the factor in the units of the given graph. */
  Factor factor(Solution solution) {
    Solution scaled = solution.withLaplacian(solution.laplacian().scaled(traces.unit));
    Double last = solution.parameters().get("gamma");
    if (last != null) {
      scaled = scaled.withParameter("gamma", last * traces.unit * fibres);
    }
    Factor factor = Factor.of(axis, ConvergenceWarning.addTo(scaled));
    return components
        .map(count -> FactorClusters.of(factor, count, options.seed(), options.execution()))
        .orElse(factor);
  }
}
