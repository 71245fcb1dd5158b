package org.productgraph.internal.spectral;

import java.util.Arrays;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Vectors;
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
    return components.count() >= count
        ? components
        : of(lowest(graph, count, LowestEigenpairs.Effort.ROUGH, execution), seed, execution);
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
