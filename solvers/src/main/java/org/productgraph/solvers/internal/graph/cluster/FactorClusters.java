package org.productgraph.solvers.internal.graph.cluster;

import java.util.OptionalInt;
import org.productgraph.Factor;
import org.productgraph.Settings;
import org.productgraph.internal.spectral.KMeans;
import org.productgraph.run.Execution;

/** Completes the factor of a method that was asked for a number of clusters. */
public final class FactorClusters {
  /** Beyond this, the embedding of a graph in that many pieces is a huge table of zeros. */
  private static final int MOST_COORDINATES = 1000;

  private FactorClusters() {}

  /** Completes a factor as {@link #of} does, if a number of clusters was asked for. */
  public static Factor ifAsked(Factor factor, OptionalInt count, Settings settings) {
    return count.isPresent()
        ? of(factor, count.getAsInt(), settings.seed(), settings.execution())
        : factor;
  }

  /**
   * Adds the embedding in the lowest eigenvectors. If the components are not as many as the
   * clusters asked for, the clusters are found by k-means on it, as in the paper.
   */
  public static Factor of(Factor factor, int count, long seed, Execution execution) {
    if (count > MOST_COORDINATES && factor.laplacian().components().count() == count) {
      return factor;
    }
    double[][] embedding = factor.laplacian().lowestEigenpairs(count).embedding();
    Factor embedded = factor.withEmbedding(embedding);
    return factor.laplacian().components().count() == count
        ? embedded
        : embedded.withClusters(KMeans.of(embedding, count, seed, execution));
  }
}
