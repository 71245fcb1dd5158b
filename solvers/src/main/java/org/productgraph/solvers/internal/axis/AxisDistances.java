package org.productgraph.solvers.internal.axis;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.productgraph.AxisSettings;
import org.productgraph.graph.Laplacian;
import org.productgraph.internal.DisjointSets;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.problem.Solution;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Statistics;
import org.productgraph.solvers.internal.neighbours.NeighbourIndex;
import org.productgraph.solvers.internal.neighbours.Neighbours;

/** The distances of one axis, indexed, and what they say about its nodes. */
public final class AxisDistances {
  private static final int MOST_NEIGHBOURS = 96;

  /** Two equal readings can be chance. */
  private static final int FEWEST_FOR_CONSTANT = 3;

  private final Axis axis;
  private final Overlaps overlaps;
  private final OptionalInt components;
  private final NeighbourIndex distances;
  private final List<Integer> unseen = new ArrayList<>();
  private final List<Integer> constant = new ArrayList<>();
  private final double typicalDistance;

  public AxisDistances(Statistics statistics, int m, AxisSettings settings, Execution execution) {
    axis = settings.axis();
    components = settings.components();
    int listed =
        (int)
            Math.min(
                MOST_NEIGHBOURS,
                Math.max(
                    NeighbourIndex.DEFAULT_NEIGHBOURS,
                    settings.beta().isPresent() ? 0 : 2 * settings.degreeOrDefault()));
    overlaps = new Overlaps(statistics, m, execution);
    distances = NeighbourIndex.of(overlaps.distances(), listed, execution);
    for (int node = 0; node < axis.size(); node++) {
      long readings = statistics.sharedFibres(m, node, node);
      if (readings == 0) {
        unseen.add(node);
      } else if (readings >= FEWEST_FOR_CONSTANT && statistics.isConstant(m, node)) {
        constant.add(node);
      }
    }
    typicalDistance = medianNearest(execution);
  }

  /** Returns the median distance from a node to the nearest one that differs from it, or 0. */
  private double medianNearest(Execution execution) {
    Neighbours neighbours = distances.neighbours();
    double[] nearest = new double[axis.size()];
    for (int node = 0; node < nearest.length; node++) {
      for (int rank = 0; rank < neighbours.count(node) && nearest[node] == 0; rank++) {
        nearest[node] = neighbours.value(node, rank);
      }
    }
    double median = Vectors.positiveMedian(nearest);
    if (median > 0) {
      return median;
    }
    // Every list is full of duplicates; any distance that is not zero sets the scale.
    distances.scan(
        Vectors.filled(axis.size(), Double.MAX_VALUE / 4),
        execution,
        (node, other, value) -> nearest[node] = Math.max(nearest[node], value));
    return Vectors.positiveMedian(nearest);
  }

  public NeighbourIndex distances() {
    return distances;
  }

  /** Returns a typical distance between neighbours; 1 if all are zero. */
  public double typicalDistance() {
    return typicalDistance > 0 ? typicalDistance : 1;
  }

  /** Returns whether any two nodes have been seen together. */
  public boolean hasPairs() {
    return distances.shortlist().count() > 0;
  }

  /** Throws if the nodes cannot be told apart, so that any graph would be arbitrary. */
  public void requireVariation() {
    Require.that(
        typicalDistance > 0 || !hasPairs() || axis.size() <= 2,
        "All nodes of axis '%s' have the same values, so there is no graph to learn. Check the"
            + " value column, or give this axis a graph with `withFixed`.",
        axis.name());
  }

  /** Runs a solve, and names this axis in any complaint about it. */
  public <T> T naming(Supplier<T> solve) {
    try {
      return solve.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException("Axis '" + axis.name() + "': " + e.getMessage(), e);
    }
  }

  /** Throws unless this many nodes differ from each other. */
  public void requireDistinct(int clusters) {
    DisjointSets same = new DisjointSets(axis.size());
    Neighbours neighbours = distances.neighbours();
    for (int node = 0; node < axis.size(); node++) {
      if (neighbours.count(node) > 0 && neighbours.value(node, 0) == 0) {
        same.join(node, neighbours.node(node, 0));
      }
    }
    Require.that(
        clusters <= same.count(),
        "Axis '%s' has only %s, so it cannot have %d components.",
        axis.name(),
        Text.count(same.count(), "distinct node"),
        clusters);
  }

  /**
   * Adds warnings about the nodes and pairs whose data says too little for an edge to mean
   * anything.
   */
  public Solution explainData(Solution solution) {
    Solution explained = overlaps.explain(solution);
    if (!constant.isEmpty()) {
      explained =
          explained.withWarning(
              Text.format(
                  "%s constant, so any edge reflects its level alone: %s. Check for dead sensors,"
                      + " or leave such nodes out.",
                  constant.size() == 1 ? "1 node is" : Text.count(constant.size(), "node") + " are",
                  subject(constant)));
    }
    if (!unseen.isEmpty()) {
      explained =
          explained.withWarning(
              subject(unseen)
                  + (unseen.size() == 1
                      ? " has no readings, so it is"
                      : " have no readings, so they are")
                  + " left unconnected.");
    }
    Set<Integer> absent = Set.copyOf(unseen);
    List<Integer> alone =
        IntStream.range(0, axis.size())
            .filter(node -> distances.neighbours().count(node) == 0 && !absent.contains(node))
            .filter(node -> !overlaps.hasFewReadings(node))
            .boxed()
            .toList();
    if (axis.size() > 1 && !alone.isEmpty()) {
      explained =
          explained.withWarning(
              "No other node has enough readings at the same times as "
                  + subject(alone)
                  + ", which therefore got no edge.");
    }
    return explainSpentComponents(explained);
  }

  /** A node that nothing can link takes up one of the components that were meant for clusters. */
  private Solution explainSpentComponents(Solution solution) {
    long spent =
        IntStream.range(0, axis.size())
            .filter(node -> distances.neighbours().count(node) == 0)
            .count();
    if (components.isEmpty() || spent == 0 || spent == axis.size()) {
      return solution;
    }
    int count = components.getAsInt();
    return solution.withWarning(
        Text.format(
            "Nodes that nothing can link take up %d of the %d components. For %s of the other"
                + " nodes, ask for %d.",
            spent, count, Text.count(count, "cluster"), count + spent));
  }

  /** Returns the nodes that have no edge although the data would allow one. */
  public List<Integer> isolatedByChoice(Laplacian graph) {
    double[] degrees = graph.degrees();
    return IntStream.range(0, degrees.length)
        .filter(node -> degrees[node] == 0 && distances.neighbours().count(node) > 0)
        .boxed()
        .toList();
  }

  /** Names some nodes. */
  public String subject(List<Integer> nodes) {
    return Text.quoted(nodes.stream().map(axis::label).toList());
  }
}
