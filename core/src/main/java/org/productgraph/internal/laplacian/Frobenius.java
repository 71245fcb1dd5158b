package org.productgraph.internal.laplacian;

import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Vectors;

/** Frobenius norms of sparse Laplacians. */
public final class Frobenius {
  private Frobenius() {}

  public static double squaredNorm(SparseLaplacian graph) {
    return squaredDistance(graph, SparseLaplacian.builder(graph.size()).build());
  }

  public static double squaredDistance(SparseLaplacian first, SparseLaplacian second) {
    double[] sum = {Vectors.squaredDistance(first.degrees(), second.degrees())};
    first.forEachEdge((i, j, weight) -> sum[0] += 2 * Math.pow(weight - second.weight(i, j), 2));
    second.forEachEdge(
        (i, j, weight) -> sum[0] += first.weight(i, j) == 0 ? 2 * weight * weight : 0);
    return sum[0];
  }

  /** Returns |after - before|^2 / |before|^2, the paper's measure of convergence. */
  public static double relativeChange(SparseLaplacian before, SparseLaplacian after) {
    return before.edgeCount() == 0
        ? Math.signum((double) after.edgeCount())
        : squaredDistance(before, after) / squaredNorm(before);
  }
}
