package org.productgraph.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.PairValues;
import org.productgraph.internal.PairList;
import org.productgraph.internal.Require;
import org.productgraph.run.InvalidInputException;

/**
 * The task of finding the graph on some nodes that minimises a sum of {@link Objective} terms and
 * meets some constraints. {@link SolverOptions#solve(Problem)} solves it. Immutable.
 *
 * <pre>{@code
 * Problem problem =
 *     Problem.of(
 *         n,
 *         List.of(Objective.smoothness(statistics.distances(0)), Objective.frobenius(0.5)),
 *         List.of(Constraint.ofTrace(n)));
 * Laplacian graph = SolverOptions.defaults().solve(problem).laplacian();
 * }</pre>
 *
 * @since 0.1.0
 */
public final class Problem {
  private final int size;
  private final List<Objective> objectives;
  private final List<Constraint> constraints;

  private Problem(int size, List<Objective> objectives, List<Constraint> constraints) {
    this.size = Require.atLeastOne("The number of nodes", size);
    this.objectives = List.copyOf(objectives);
    this.constraints = List.copyOf(constraints);
    for (Objective term : objectives) {
      term.structure()
          .ifPresent(form -> form.edgeCosts().forEach(cost -> checkSize(term.name(), cost)));
    }
    constraints.forEach(c -> c.barrier().ifPresent(barrier -> checkSize(c.name(), barrier)));
    Require.that(
        constraints.stream().flatMapToDouble(c -> c.trace().stream()).distinct().count() <= 1,
        "The constraints ask for different traces.");
    Require.that(
        constraints.stream().flatMapToInt(c -> c.components().stream()).distinct().count() <= 1,
        "The constraints ask for different numbers of components.");
  }

  private void checkSize(String name, PairValues values) {
    Require.that(
        values.size() == size,
        "'%s' is for %d nodes, but the graph has %d.",
        name,
        values.size(),
        size);
  }

  /**
   * Returns a problem on this many nodes.
   *
   * @throws InvalidInputException if the size is below 1, a term's costs or a constraint's barrier
   *     are for another number of nodes, or two constraints ask for different traces or numbers of
   *     components
   */
  public static Problem of(int size, List<Objective> objectives, List<Constraint> constraints) {
    return new Problem(size, objectives, constraints);
  }

  /**
   * Returns this problem with one more term.
   *
   * @throws InvalidInputException if its costs are for another number of nodes
   */
  public Problem plus(Objective term) {
    return new Problem(
        size, Stream.concat(objectives.stream(), Stream.of(term)).toList(), constraints);
  }

  /**
   * Returns this problem with one more constraint.
   *
   * @throws InvalidInputException if its barrier is for another number of nodes, or an earlier
   *     constraint asks for another trace or number of components
   */
  public Problem subjectTo(Constraint constraint) {
    return new Problem(
        size, objectives, Stream.concat(constraints.stream(), Stream.of(constraint)).toList());
  }

  /** Returns the number of nodes. */
  public int size() {
    return size;
  }

  /** Returns the terms. */
  public List<Objective> objectives() {
    return objectives;
  }

  /** Returns the constraints. */
  public List<Constraint> constraints() {
    return constraints;
  }

  /** Returns the sum of the structures that the terms declare, leaving out terms without one. */
  public Structure declaredStructure() {
    return objectives.stream()
        .flatMap(term -> term.structure().stream())
        .reduce(Structure.none(), Structure::plus);
  }

  /** Returns the trace that a constraint requires. */
  public OptionalDouble trace() {
    return constraints.stream().flatMapToDouble(c -> c.trace().stream()).findFirst();
  }

  /** Returns the number of components that a constraint requires. */
  public OptionalInt components() {
    return constraints.stream().flatMapToInt(c -> c.components().stream()).findFirst();
  }

  /**
   * Returns the sum of the terms at a graph. A node without an edge counts with a degree of zero,
   * which makes a term such as -log d infinite. A node that the problem permits no edge is left
   * out.
   *
   * @throws InvalidInputException if the graph has another number of nodes
   */
  public double value(Laplacian graph) {
    Require.that(
        graph.size() == size,
        "The graph has %d nodes, but the problem has %d.",
        graph.size(),
        size);
    PairList pairs = new PairList();
    graph.forEachEdge(pairs::add);
    List<PairValues> costs = new ArrayList<>(declaredStructure().edgeCosts());
    constraints.forEach(constraint -> constraint.barrier().ifPresent(costs::add));
    double[] degrees = graph.degrees();
    for (int node = 0; node < size; node++) {
      int partner = degrees[node] == 0 ? firstPermitted(node, costs) : -1;
      if (partner >= 0) {
        pairs.add(node, partner, 0);
      }
    }
    PairList listed = pairs.sorted(size, Double::sum);
    EdgeWeights weights = EdgeWeights.of(size, listed.sources(), listed.targets(), listed.values());
    return objectives.stream().mapToDouble(term -> term.value(weights)).sum();
  }

  /** Returns a node that this one may be linked to, or -1. */
  private int firstPermitted(int node, List<PairValues> costs) {
    return IntStream.range(0, size)
        .filter(other -> other != node)
        .filter(other -> costs.stream().allMatch(cost -> Double.isFinite(cost.get(node, other))))
        .findFirst()
        .orElse(-1);
  }
}
