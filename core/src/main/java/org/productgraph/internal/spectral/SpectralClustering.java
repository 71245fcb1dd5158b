package org.productgraph.internal.spectral;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.laplacian.Subgraph;
import org.productgraph.internal.linalg.ConjugateGradient;
import org.productgraph.internal.linalg.Eigenpairs;
import org.productgraph.internal.linalg.LowestEigenpairs;
import org.productgraph.run.Execution;

/** Normalised spectral clustering (Ng, Jordan and Weiss 2002). */
public final class SpectralClustering {
  private SpectralClustering() {}

  /** Returns {@code count} clusters of a graph, or its components if it has at least that many. */
  public static Partition of(SparseLaplacian graph, int count, long seed, Execution execution) {
    Partition components = graph.components();
    if (components.count() >= count) {
      return components;
    }
    int[] linked = Subgraph.linkedNodes(graph);
    int alone = graph.size() - linked.length;
    if (alone > 0 && linked.length > 0) {
      Partition groups = of(Subgraph.induced(graph, linked), count - alone, seed, execution);
      return withSingles(groups, linked, graph.size());
    }
    return of(lowest(graph, count, LowestEigenpairs.Effort.ROUGH, execution), seed, execution);
  }

  /** Extends the groups of some nodes to all, with each other node as a group of its own. */
  public static Partition withSingles(Partition groups, int[] nodes, int size) {
    int[] labels = IntStream.range(0, size).map(node -> -1 - node).toArray();
    for (int k = 0; k < nodes.length; k++) {
      labels[nodes[k]] = groups.label(k);
    }
    return Partition.of(labels);
  }

  /** Returns as many clusters as there are eigenvectors, which must span the null space. */
  public static Partition of(Eigenpairs lowest, long seed, Execution execution) {
    return KMeans.of(directions(lowest), lowest.values().length, seed, execution);
  }

  /**
   * Returns each node's entries in some eigenvectors, which must span the null space, at length 1.
   */
  public static double[][] directions(Eigenpairs lowest) {
    double[][] points = Vectors.transpose(lowest.vectors());
    for (double[] point : points) {
      Vectors.scale(point, 1 / Math.sqrt(Vectors.dot(point, point)));
    }
    return points;
  }

  /** Returns the lowest eigenpairs of the normalised Laplacian. */
  public static Eigenpairs lowest(
      SparseLaplacian graph, int count, LowestEigenpairs.Effort effort, Execution execution) {
    double[] roots =
        Arrays.stream(graph.degrees()).map(degree -> degree > 0 ? Math.sqrt(degree) : 1).toArray();
    double[][] nullSpace = graph.components().indicators(count);
    for (double[] vector : nullSpace) {
      Arrays.setAll(vector, i -> vector[i] * roots[i]);
      Vectors.scale(vector, 1 / Math.sqrt(Vectors.dot(vector, vector)));
    }
    ConjugateGradient.Operator normalised =
        (x, out) -> {
          graph.multiply(divided(x.clone(), roots), out);
          divided(out, roots);
        };
    return LowestEigenpairs.of(normalised, 2, nullSpace, count, new double[0][], effort, execution);
  }

  private static double[] divided(double[] x, double[] by) {
    for (int i = 0; i < x.length; i++) {
      x[i] /= by[i];
    }
    return x;
  }
}
