package org.productgraph.baselines.internal;

import static org.productgraph.baselines.internal.PrecisionPoint.index;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.productgraph.internal.DisjointSets;
import org.productgraph.problem.Convergence;
import org.productgraph.run.Execution;
import org.productgraph.solvers.internal.likelihood.newton.ProjectedNewton;
import org.productgraph.solvers.internal.likelihood.newton.Subset;

/**
 * The {@link KroneckerLasso} of one axis, in the same variables.
 *
 * <p>Join the nodes whose covariance is above its penalty. The estimate has no edge between the
 * connected blocks of that graph, so each is solved apart (Witten, Friedman and Simon 2011;
 * Mazumder and Hastie 2012).
 *
 * @param limit the most steps of a solve
 */
@SuppressWarnings("ArrayRecordComponent")
record GraphicalLasso(int size, double[] costs, double[] scales, int limit, Execution execution) {
  /** Returns the fit, whose gap is that of the whole and whose steps are its slowest block's. */
  ProjectedNewton.Result minimise(double[] penalties, double[] start, double tolerance) {
    double[] x = new double[start.length];
    List<Double> history = new ArrayList<>();
    for (List<Integer> block : blocks(penalties)) {
      Subset variables = variables(block);
      ProjectedNewton.Result fit =
          solve(block.size(), variables, penalties, start, tolerance, limit);
      for (int k = 0; k < variables.size(); k++) {
        x[variables.positions()[k]] = fit.x()[k];
      }
      if (fit.convergence().iterations() > history.size()) {
        history = new ArrayList<>(fit.convergence().history());
      }
    }
    Subset all = variables(IntStream.range(0, size).boxed().toList());
    ProjectedNewton.Result whole =
        solve(size, all, penalties, x, tolerance, limit - history.size());
    Convergence last = whole.convergence();
    history.addAll(last.history());
    return new ProjectedNewton.Result(
        whole.x(),
        whole.point(),
        new Convergence(last.status(), history.size(), last.objective(), last.gap(), history));
  }

  private List<List<Integer>> blocks(double[] penalties) {
    DisjointSets joined = new DisjointSets(size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        if (Math.abs(costs[index(i, j)]) > penalties[index(i, j)]) {
          joined.join(i, j);
        }
      }
    }
    int[] roots = joined.roots();
    return List.copyOf(
        IntStream.range(0, size).boxed().collect(Collectors.groupingBy(i -> roots[i])).values());
  }

  private Subset variables(List<Integer> nodes) {
    int[] positions = new int[index(nodes.size(), 0)];
    for (int i = 0; i < nodes.size(); i++) {
      for (int j = 0; j <= i; j++) {
        positions[index(i, j)] = index(nodes.get(i), nodes.get(j));
      }
    }
    return new Subset(positions, costs.length);
  }

  private ProjectedNewton.Result solve(
      int nodes,
      Subset variables,
      double[] penalties,
      double[] start,
      double tolerance,
      int steps) {
    double[] own = variables.of(costs);
    ProjectedNewton.Task task =
        new ProjectedNewton.Task(
            x -> new PrecisionPoint(x, own, nodes, 1.0 / size, execution),
            variables.of(penalties),
            variables.of(scales),
            variable -> true);
    return ProjectedNewton.minimise(
        task, definite(task, variables.of(start), nodes), tolerance, steps, execution);
  }

  /** A start whose weak edges were dropped may not be definite. Its other edges then shrink. */
  private static double[] definite(ProjectedNewton.Task task, double[] start, int nodes) {
    double[] x = start.clone();
    for (int halvings = 0;
        halvings < Double.MAX_EXPONENT && !Double.isFinite(task.function().apply(x).value());
        halvings++) {
      for (int i = 0; i < nodes; i++) {
        for (int k = index(i, 0); k < index(i, i); k++) {
          x[k] /= 2;
        }
      }
    }
    return x;
  }
}
