package org.productgraph.solvers.internal.graph.learn;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.productgraph.AxisSettings;
import org.productgraph.Factor;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.pairs.Neighbours;
import org.productgraph.plugin.Choice;
import org.productgraph.problem.Constraint;
import org.productgraph.problem.Convergence;
import org.productgraph.problem.Objective;
import org.productgraph.problem.Problem;
import org.productgraph.problem.Regularizer;
import org.productgraph.problem.Solution;
import org.productgraph.problem.SolverOptions;
import org.productgraph.problem.Status;
import org.productgraph.signal.Axis;
import org.productgraph.solvers.internal.graph.axis.AxisDistances;
import org.productgraph.solvers.internal.graph.axis.AxisRegularizer;
import org.productgraph.solvers.internal.graph.axis.ConvergenceWarning;
import org.productgraph.solvers.internal.graph.axis.SolveLog;
import org.productgraph.solvers.internal.graph.cluster.FactorClusters;
import org.productgraph.solvers.internal.graph.rank.RankSolver;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Poses and solves the smoothness problem of one axis. */
public final class AxisLearner {
  private static final Logger LOG = LoggerFactory.getLogger(AxisLearner.class);

  /**
   * On the paper's model the default leaves out up to a fifth of the nodes, those of lowest degree.
   */
  private static final double MANY = 0.2;

  private final AxisSettings settings;
  private final Axis axis;
  private final AxisDistances data;
  private final SolverOptions options;
  private final List<AxisRegularizer> sparsity = new ArrayList<>();
  private final Problem base;
  private final List<String> notes = new ArrayList<>();

  public AxisLearner(AxisDistances data, AxisSettings settings, SolverOptions options) {
    this.settings = settings;
    this.data = data;
    this.options = options;
    axis = settings.axis();
    Problem problem =
        Problem.of(
            axis.size(),
            List.of(Objective.smoothness(data.distances())),
            settings.forbidden().map(Constraint::forbidding).stream().toList());
    for (Choice<Regularizer> choice : settings.regularizers()) {
      AxisRegularizer regularizer = new AxisRegularizer(choice, axis, data.typicalDistance());
      if (regularizer.controlsSparsity()) {
        sparsity.add(regularizer);
      } else {
        problem = regularizer.addTo(problem);
      }
    }
    if (sparsity.isEmpty()) {
      sparsity.add(
          new AxisRegularizer(
              options.registry().choose(Regularizer.class, "frobenius"),
              axis,
              data.typicalDistance()));
    }
    base = problem;
  }

  /** Returns the problem at one beta, without its number of components. */
  Problem relaxed(double beta) {
    return RankSolver.relaxed(problem(beta));
  }

  /**
   * Returns the problem at one beta. Its number of components comes from the settings or a
   * regularizer.
   */
  Problem problem(double beta) {
    Problem problem = base;
    for (AxisRegularizer regularizer : sparsity) {
      problem = regularizer.at(beta).addTo(problem);
    }
    OptionalInt count = data.components();
    return count.isPresent()
        ? problem.subjectTo(Constraint.ofComponents(count.getAsInt()))
        : problem;
  }

  /** Returns the defaults that apply to this axis, keyed as in the result's settings. */
  Map<String, String> resolvedSettings() {
    Map<String, String> resolved = new LinkedHashMap<>();
    if (settings.beta().isEmpty()) {
      resolved.put(axis.name() + ".degree", Double.toString(data.degree()));
    }
    Stream<Choice<Regularizer>> all =
        Stream.concat(
            sparsity.stream().map(AxisRegularizer::choice), settings.regularizers().stream());
    resolved.put(
        axis.name() + ".regularizers",
        all.map(Choice::toString).distinct().collect(Collectors.joining(" + ")));
    solvers().forEach((key, name) -> resolved.put(axis.name() + "." + key, name));
    return resolved;
  }

  /** Returns what {@link #learn} has found worth saying, though nothing is wrong. */
  List<String> notes() {
    return notes;
  }

  private Map<String, String> solvers() {
    Problem problem = problem(1);

    return problem.components().isPresent()
        ? RankSolver.of(problem, options, settings.gamma()).describe()
        : Map.of("solver", options.choose(problem).toString());
  }

  public Factor learn() {
    if (!data.hasPairs()) {
      Require.that(
          data.components().orElse(axis.size()) == axis.size(),
          "No two nodes of axis '%s' have readings at the same time, so they cannot be clustered.",
          axis.name());
      SparseLaplacian empty = SparseLaplacian.builder(axis.size()).build();
      AxisRegularizer.requireSatisfied(base.constraints(), empty, axis);
      return Factor.of(
          axis, data.explainData(Solution.of(empty, Convergence.direct(Status.CONVERGED))));
    }
    data.requireVariation();
    OptionalDouble beta = settings.beta();
    OptionalInt count = data.naming(() -> problem(1)).components();
    Solution solution;
    if (count.isPresent()) {
      SolveLog log = new SolveLog();
      Optional<Solution> free =
          beta.isPresent() ? Optional.empty() : Optional.of(log.add(searchDegree()));
      double first =
          beta.orElseGet(() -> free.orElseThrow().parameters().getOrDefault("beta", 1.0));
      ClusterLearner clusters = new ClusterLearner(this, data, settings, options, count.getAsInt());
      solution = log.judge(clusters.solve(first, free.map(Solution::laplacian)));
    } else {
      solution =
          warnOfIsolation(
              beta.isPresent() ? solve(beta.getAsDouble(), settings.warmStart()) : searchDegree());
    }
    if (beta.isEmpty() && problem(1).trace().isEmpty()) {
      solution = normalized(solution);
    }
    if (solution.convergence().status().isSuccess()) {
      requireSatisfied(solution);
    }
    Factor factor = Factor.of(axis, ConvergenceWarning.addTo(data.explainData(solution)));
    return count.isPresent()
        ? FactorClusters.of(factor, count.getAsInt(), options.seed(), options.execution())
        : factor;
  }

  /**
   * The graph may have been scaled, or solved again inside its clusters, since a solver was held to
   * the constraints. A trace has been checked, to the solver's tolerance, in every solve.
   */
  private void requireSatisfied(Solution solution) {
    Problem problem = problem(solution.parameters().getOrDefault("beta", 1.0));
    SparseLaplacian graph = solution.laplacian();
    SparseLaplacian exact =
        problem.trace().isPresent()
            ? graph.scaled(problem.trace().getAsDouble() / graph.trace())
            : graph;
    // A count that is missed at this point is one that the solver may miss, and has warned of.
    int count = graph.components().count();
    AxisRegularizer.requireSatisfied(
        problem.constraints().stream()
            .filter(constraint -> constraint.components().orElse(count) == count)
            .toList(),
        exact,
        axis);
  }

  /** Scales the weights to a trace of n, which makes them independent of the data's units. */
  private Solution normalized(Solution solution) {
    SparseLaplacian graph = solution.laplacian();
    if (graph.edgeCount() == 0) {
      return solution;
    }

    return solution
        .withLaplacian(graph.normalized())
        .withParameter("weight factor", axis.size() / graph.trace());
  }

  private Solution solve(double beta, Optional<SparseLaplacian> start) {
    options.execution().report("Learning " + axis.name(), 0, 0);
    Solution solution =
        data.naming(() -> start.map(options::withWarmStart).orElse(options).solve(relaxed(beta)));
    LOG.debug(
        "{}: beta {} gives {} edges in {} iterations",
        axis.name(),
        beta,
        solution.laplacian().edgeCount(),
        solution.convergence().iterations());
    return solution.withParameter("beta", beta);
  }

  private Solution searchDegree() {
    double degree = data.degree();
    DegreeSearch search = new DegreeSearch(data.nodes(), degree);
    Solution solution =
        search.run(
            sparsity.get(0).typicalBeta() * spread(degree), settings.warmStart(), this::solve);
    return search.explain(solution, "equal distances, gaps or forbidden pairs rule it out");
  }

  /**
   * Estimates beta in typical distances. A node's weights are about (z_k - z) / (4 beta) for its k
   * nearest neighbours, and add up to 1. The estimate is rounded so that noise cannot steer the
   * search.
   */
  private double spread(double degree) {
    Neighbours neighbours = data.distances().neighbours();
    double[] sums = new double[axis.size()];
    for (int node = 0; node < sums.length; node++) {
      int last = (int) Math.min(Math.ceil(degree), neighbours.count(node) - 1);
      for (int rank = 0; rank < last; rank++) {
        sums[node] += neighbours.value(node, last) - neighbours.value(node, rank);
      }
    }
    double spread = Vectors.positiveMedian(sums) / (4 * data.typicalDistance());
    return spread > 1e-9 ? Math.exp(Math.rint(4 * Math.log(spread)) / 4) : 1;
  }

  private Solution warnOfIsolation(Solution solution) {
    List<Integer> isolated = data.isolatedByChoice(solution.laplacian());
    if (isolated.isEmpty()) {
      return solution;
    }
    if (isolated.size() <= MANY * data.nodes() && isolated.stream().noneMatch(data::isFarOff)) {
      notes.add(
          Text.format(
              "Axis '%s' has %s without an edge: %s. To link every node, use"
                  + " `withRegularizer(\"log-degree\")`.",
              axis.name(), Text.count(isolated.size(), "node"), data.subject(isolated)));
      return solution;
    }
    if (data.constantsHaveMostEdges(solution.laplacian())) {
      return solution.withWarning(
          Text.format(
              "%s got no edge, because constant nodes took the edges: %s.",
              Text.count(isolated.size(), "node"), data.subject(isolated)));
    }
    return solution.withWarning(
        Text.format(
            "%s got no edge, being unlike all others: %s. To link every node, use"
                + " `withRegularizer(\"log-degree\")`, or `withMethod(\"auto\")`, which also"
                + " chooses what makes nodes alike.",
            Text.count(isolated.size(), "node"), data.subject(isolated)));
  }
}
