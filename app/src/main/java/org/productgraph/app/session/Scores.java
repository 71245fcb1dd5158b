package org.productgraph.app.session;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.app.console.Table;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Require;
import org.productgraph.metrics.GraphScore;
import org.productgraph.metrics.MutualInformation;
import org.productgraph.signal.Axis;
import org.productgraph.solvers.internal.graph.axis.ProductAxis;

/**
 * The scores of an estimate against the true product graph, with axes and nodes matched by name.
 */
public final class Scores {
  /**
   * The scores of one graph.
   *
   * @param name the axis, or "product"
   * @param edges the scores of its edges
   * @param nmi the agreement of its clusters with the true ones
   */
  public record Score(String name, GraphScore edges, double nmi) {}

  private final List<Score> scores = new ArrayList<>();

  public Scores(LearnedGraph estimate, LearnedGraph truth) {
    List<Factor> found = estimate.factors();
    List<Factor> real = align(found, truth);
    for (int m = 0; m < found.size(); m++) {
      scores.add(
          new Score(
              found.get(m).axis().name(),
              GraphScore.of(real.get(m).laplacian(), found.get(m).laplacian()),
              MutualInformation.normalized(real.get(m).clusters(), found.get(m).clusters())));
    }
    if (found.size() > 1) {
      scores.add(
          new Score(
              "product",
              GraphScore.ofProduct(
                  real.stream().map(Factor::laplacian).toList(),
                  found.stream().map(Factor::laplacian).toList()),
              MutualInformation.normalized(
                  LearnedGraph.of("truth", real).clusters(), estimate.clusters())));
    }
  }

  /** Returns the true factors in the axis and node order of the estimate. */
  public static List<Factor> align(List<Factor> found, LearnedGraph truth) {
    List<Factor> real =
        found.size() == 1 && found.get(0).axis().name().equals(ProductAxis.NAME)
            ? List.of(ProductAxis.flatten(truth))
            : truth.factors();
    Require.that(
        found.size() == real.size(),
        "The result has the axes %s, but the truth has %s.",
        axes(found),
        axes(real));
    Set<String> names =
        real.stream().map(factor -> factor.axis().name()).collect(Collectors.toSet());
    boolean byName = found.stream().allMatch(factor -> names.contains(factor.axis().name()));
    return IntStream.range(0, found.size())
        .mapToObj(
            m ->
                reorder(
                    byName && real.size() > 1
                        ? truth.factor(found.get(m).axis().name())
                        : real.get(m),
                    found.get(m).axis()))
        .toList();
  }

  private static List<Axis> axes(List<Factor> factors) {
    return factors.stream().map(Factor::axis).toList();
  }

  private static Factor reorder(Factor truth, Axis axis) {
    Require.that(
        truth.axis().size() == axis.size(),
        "The result has the axis %s, but the truth has %s.",
        axis,
        truth.axis());
    Map<String, Integer> positions = new HashMap<>();
    axis.labels().forEach(label -> positions.put(label, positions.size()));
    int[] moved = new int[axis.size()];
    int[] clusters = new int[axis.size()];
    Partition groups = truth.clusters();
    for (int node = 0; node < moved.length; node++) {
      moved[node] = positions.getOrDefault(truth.axis().label(node), -1);
      Require.that(
          moved[node] >= 0,
          "The truth has the node '%s' on axis '%s', and the result does not.",
          truth.axis().label(node),
          axis.name());
      clusters[moved[node]] = groups.label(node);
    }
    SparseLaplacian.Builder builder = SparseLaplacian.builder(axis.size());
    truth.laplacian().forEachEdge((i, j, weight) -> builder.add(moved[i], moved[j], weight));
    return Factor.fixed(axis, builder.build()).withClusters(Partition.of(clusters));
  }

  /** Returns the scores of each factor and then, if there are several, of their product. */
  public List<Score> scores() {
    return List.copyOf(scores);
  }

  /** Returns the scores of the whole graph. */
  public Score overall() {
    return scores.get(scores.size() - 1);
  }

  public Table table() {
    Table table = new Table("axis", "F-score", "precision", "recall", "relative error", "NMI");
    for (Score score : scores) {
      GraphScore edges = score.edges();
      table.add(
          score.name(),
          Table.score(edges.fScore()),
          Table.score(edges.precision()),
          Table.score(edges.recall()),
          Table.score(edges.relativeError()),
          Table.score(score.nmi()));
    }
    return table;
  }
}
