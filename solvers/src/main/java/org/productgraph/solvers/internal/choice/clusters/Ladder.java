package org.productgraph.solvers.internal.choice.clusters;

import java.util.ArrayList;
import java.util.List;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.solvers.internal.graph.cluster.ConnectedClusters;
import org.productgraph.solvers.internal.graph.cluster.NormalisedCut;

/** The clusters of a graph at every resolution that gives any. Each of its nodes has an edge. */
final class Ladder {
  /** These tell the agreement of a small graph to about 0.02. */
  private static final int MOST_COPIES = 48;

  /** A large graph averages over its many nodes, and needs fewer. */
  private static final int FEWEST_COPIES = 3;

  /**
   * The edges of all copies at one resolution, unless there are the fewest: a tenth of a second.
   */
  private static final int EDGES = 100_000;

  /**
   * Even a lone node spends half of an average node's weight on its neighbours, and the loose ends
   * of a random graph hang by little less. A group that hangs by half of that lies apart.
   */
  private static final double APART = 0.25;

  private final SparseLaplacian graph;
  private final Leiden leiden;
  private final int copies;
  private final List<Level> levels = new ArrayList<>();

  /**
   * Goes down from modularity's own resolution, 1, until only the graph's pieces are left. It then
   * goes up until most of the weight is cut, or most nodes are alone.
   */
  Ladder(SparseLaplacian graph, Leiden leiden) {
    this.graph = graph;
    this.leiden = leiden;
    copies = (int) Math.max(FEWEST_COPIES, Math.min(MOST_COPIES, EDGES / graph.edgeCount()));
    double step = copies > FEWEST_COPIES ? Math.sqrt(2) : 2;
    Partition pieces = graph.components();
    double resolution = 1;
    for (; resolution > leiden.leastResolution(); resolution /= step) {
      Level level = at(resolution);
      if (level.count() == pieces.count()) {
        break;
      }
      levels.add(0, level);
    }
    levels.add(0, new Level(resolution, pieces, 1));
    for (resolution = step; ; resolution *= step) {
      Level level = at(resolution);
      if (isShredded(level.clusters())) {
        break;
      }
      levels.add(level);
    }
  }

  private Level at(double resolution) {
    return Level.of(resolution, leiden.runs(resolution, copies), graph);
  }

  private boolean isShredded(Partition clusters) {
    return 2 * clusters.count() > graph.size()
        || 2 * ConnectedClusters.within(graph, clusters).trace() < graph.trace();
  }

  /** Returns whether some nodes lie apart, even if they are too few to count as a cluster. */
  boolean hasPiecesApart() {
    return levels.stream()
        .filter(level -> level.count() > 1)
        .anyMatch(level -> new NormalisedCut(graph, level.clusters()).lightest() < APART);
  }

  /** Returns the levels from coarse to fine. The first has the graph's pieces. */
  List<Level> levels() {
    return levels;
  }
}
