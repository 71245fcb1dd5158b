package example.outside;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.productgraph.graph.Edge;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.plugin.Arguments;
import org.productgraph.problem.Constraint;
import org.productgraph.problem.Convergence;
import org.productgraph.problem.EdgeWeights;
import org.productgraph.problem.Problem;
import org.productgraph.problem.Solution;
import org.productgraph.problem.Solver;
import org.productgraph.problem.SolverOptions;
import org.productgraph.problem.Status;
import org.productgraph.problem.Structure;

/** At a fixed trace, moves weight from the edge of highest gradient to the pair of lowest. */
public final class PairwiseSolver implements Solver {
  @Override
  public String name() {
    return "pairwise";
  }

  @Override
  public String description() {
    return "pairwise Frank-Wolfe steps";
  }

  @Override
  public List<String> obstacles(Problem problem, SolverOptions options) {
    List<String> obstacles = new ArrayList<>();
    if (problem.trace().isEmpty() || !(problem.declaredStructure().squaredWeights() > 0)) {
      obstacles.add("a problem without a trace and squared weights");
    }
    for (Constraint constraint : problem.constraints()) {
      if (constraint.trace().isEmpty() && constraint.barrier().isEmpty()) {
        obstacles.add("the constraint '" + constraint.name() + "'");
      }
    }
    return obstacles;
  }

  @Override
  public Solution solve(Problem problem, Arguments arguments, SolverOptions options) {
    List<Edge> pairs = permitted(problem);
    int[] sources = pairs.stream().mapToInt(Edge::source).toArray();
    int[] targets = pairs.stream().mapToInt(Edge::target).toArray();
    double[] weights = new double[pairs.size()];
    Arrays.fill(weights, problem.trace().orElseThrow() / 2 / weights.length);
    Structure form = problem.declaredStructure();
    double curvature = 4 * form.squaredWeights() + 8 * form.squaredDegrees();
    double gap = 1;
    int steps = 0;
    for (; gap > 1e-11 && steps < 100_000; steps++) {
      EdgeWeights at = EdgeWeights.of(problem.size(), sources, targets, weights);
      double[] gradient = new double[weights.length];
      problem.objectives().forEach(term -> term.addGradient(at, gradient));
      Comparator<Integer> byGradient = Comparator.comparingDouble(e -> gradient[e]);
      int to = IntStream.range(0, weights.length).boxed().min(byGradient).orElseThrow();
      int from =
          IntStream.range(0, weights.length)
              .filter(e -> weights[e] > 0)
              .boxed()
              .max(byGradient)
              .orElseThrow();
      gap = gradient[from] - gradient[to];
      double moved = Math.min(weights[from], gap / curvature);
      weights[from] -= moved;
      weights[to] += moved;
    }
    SparseLaplacian.Builder builder = SparseLaplacian.builder(problem.size());
    IntStream.range(0, weights.length)
        .forEach(e -> builder.add(sources[e], targets[e], weights[e]));
    SparseLaplacian graph = builder.build();
    Status status = gap <= 1e-11 ? Status.CONVERGED : Status.ITERATION_LIMIT;
    return Solution.of(graph, new Convergence(status, steps, problem.value(graph), gap, List.of()));
  }

  private static List<Edge> permitted(Problem problem) {
    List<PairValues> costs = new ArrayList<>(problem.declaredStructure().edgeCosts());
    problem.constraints().forEach(constraint -> constraint.barrier().ifPresent(costs::add));
    List<Edge> pairs = new ArrayList<>();
    for (int j = 0; j < problem.size(); j++) {
      for (int i = 0; i < j; i++) {
        Edge pair = new Edge(i, j, 0);
        if (costs.stream()
            .allMatch(cost -> Double.isFinite(cost.get(pair.source(), pair.target())))) {
          pairs.add(pair);
        }
      }
    }
    return pairs;
  }
}
