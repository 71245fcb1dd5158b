package org.productgraph.internal.checks;

import java.util.List;
import java.util.Optional;
import org.productgraph.graph.Laplacian;
import org.productgraph.internal.Extremes;
import org.productgraph.internal.Text;
import org.productgraph.run.Execution;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Distance;
import org.productgraph.signal.Statistics;

/** Warns, whatever the method, where the data makes a graph mean less than it seems to. */
public record DataChecks(Statistics statistics, Execution execution) {
  /** Names the values that may mark gaps. */
  public List<String> markers() {
    return statistics.suspectedMarkers().entrySet().stream()
        .map(marker -> Extremes.warning(marker.getKey(), marker.getValue()))
        .toList();
  }

  /**
   * Names the constant nodes of an axis.
   *
   * @param linked whether any of them may have an edge
   */
  public Optional<String> constantNodes(int m, boolean linked) {
    List<Integer> nodes = statistics.constantNodes(m);
    if (nodes.isEmpty()) {
      return Optional.empty();
    }
    String distance = statistics.distance(m);
    return Optional.of(
        Text.format(
            "%s constant%s, %s: %s. Check for dead sensors%s.",
            nodes.size() == 1 ? "1 node is" : Text.count(nodes.size(), "node") + " are",
            distance.equals(Distance.VALUES) ? "" : " under the distance '" + distance + "'",
            linked ? "so any edge reflects its level alone" : "and got no edge",
            Text.quoted(nodes.stream().map(statistics.axes().get(m)::label).toList()),
            linked ? ", or leave such nodes out, as `withMethod(\"auto\")` does" : ""));
  }

  /**
   * Says what is wrong with the graph of an axis. One that follows sizes is not one of chance, even
   * if its user asked for just that.
   *
   * @param distanceChosen whether the user named the distance
   */
  public Optional<String> meaning(int m, Laplacian graph, boolean distanceChosen) {
    Likeness likeness = new Likeness(statistics, m, execution);
    double misled = likeness.misledShare();
    if (misled >= Sizes.DECIDING) {
      return distanceChosen
          ? Optional.empty()
          : Optional.of(
              Text.format(
                  "Levels and scales decide this graph: %.0f%% of the nodes are nearer to one of"
                      + " their own size than to the one they vary with. Use `withMethod(\"auto\")`"
                      + " or `withDistance(\"correlation\")`; if size is what you mean,"
                      + " `withDistance(\"values\")` ends this warning.",
                  100 * misled));
    }
    if (likeness.couldBeChance(graph)) {
      return Optional.of(
          "The edges are no stronger than chance: apart from anything that moves all nodes alike,"
              + " unrelated nodes with as many readings would give a graph like this.");
    }
    // Nodes whose values are close need not be correlated.
    return statistics.distance(m).equals(Distance.VALUES)
        ? Optional.empty()
        : unrelated(statistics.axes().get(m), likeness.withoutClearNeighbour(graph));
  }

  private static Optional<String> unrelated(Axis axis, List<Integer> nodes) {
    if (nodes.isEmpty()) {
      return Optional.empty();
    }
    boolean one = nodes.size() == 1;
    return Optional.of(
        Text.format(
            "%s not clearly rise and fall with any neighbour, so %s edges may mean nothing: %s.",
            Text.count(nodes.size(), "node") + (one ? " does" : " do"),
            one ? "its" : "their",
            Text.quoted(nodes.stream().map(axis::label).toList())));
  }
}
