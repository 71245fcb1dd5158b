package org.productgraph.solvers.internal.choice.clusters;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.productgraph.graph.Edge;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.run.Execution;

/** Leiden's way to divide a graph into a given number of clusters. */
record GivenNumber(SparseLaplacian graph, Leiden leiden, int count) {
  /** Steps this small mostly meet the number itself, so that little is left to merge. */
  private static final double STEP = Math.pow(2, 0.25);

  /** Returns about the lowest resolution that gives enough clusters. */
  double resolution() {
    double resolution = 1;
    while (resolution > leiden.leastResolution() && at(resolution).count() >= count) {
      resolution /= 2;
    }
    while (at(resolution).count() < Math.min(count, graph.size())) {
      resolution *= STEP;
    }
    return resolution;
  }

  private Partition at(double resolution) {
    return leiden.runs(resolution, 0).get(0);
  }

  /** Returns whether the number leaves the graph's pieces apart, and each cluster two nodes. */
  boolean isPossible() {
    return count >= graph.components().count() && 2 * count <= graph.size();
  }

  /** Joins the two linked groups whose union lowers the cut most, until few enough are left. */
  Partition divide(double resolution) {
    Partition groups = at(resolution);
    double[] degrees = graph.degrees();
    SparseLaplacian between = between(graph, groups);
    while (groups.count() > count) {
      Execution.checkInterrupted();
      double[] cuts = between.degrees();
      double[] volumes = new double[cuts.length];
      int[] labels = groups.labels();
      for (int node = 0; node < labels.length; node++) {
        volumes[labels[node]] += degrees[node];
      }
      Edge best =
          between.edges().stream()
              .min(Comparator.comparingDouble(link -> change(link, cuts, volumes)))
              .orElseThrow();
      Partition union =
          Partition.of(
              IntStream.range(0, cuts.length)
                  .map(group -> group == best.target() ? best.source() : group)
                  .toArray());
      groups = Partition.of(Arrays.stream(labels).map(union::label).toArray());
      between = between(between, union);
    }
    return groups;
  }

  private static double change(Edge link, double[] cuts, double[] volumes) {
    int a = link.source();
    int b = link.target();
    double joined = (cuts[a] + cuts[b] - 2 * link.weight()) / (volumes[a] + volumes[b]);
    return joined - cuts[a] / volumes[a] - cuts[b] / volumes[b];
  }

  /** Returns the graph that has a node for each group. */
  private static SparseLaplacian between(SparseLaplacian graph, Partition groups) {
    SparseLaplacian.Builder between = SparseLaplacian.builder(groups.count());
    graph.forEachEdge(
        (i, j, weight) -> {
          if (groups.label(i) != groups.label(j)) {
            between.add(groups.label(i), groups.label(j), weight);
          }
        });
    return between.build();
  }
}
