package org.productgraph.cluster;

import java.util.concurrent.CancellationException;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.laplacian.Subgraph;
import org.productgraph.internal.linalg.Eigenpairs;
import org.productgraph.internal.linalg.LowestEigenpairs;
import org.productgraph.internal.spectral.SpectralClustering;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;

/**
 * Suggests how many clusters a graph has, and divides its nodes into them. Nodes without an edge
 * take no part. Immutable.
 *
 * <pre>{@code
 * SuggestedClusters suggested = SuggestedClusters.of(graph.factor("station").laplacian());
 * int count = suggested.count();
 * Partition regions = suggested.divide();
 * }</pre>
 *
 * <p>The <em>normalised Laplacian</em> is D<sup>-1/2</sup> L D<sup>-1/2</sup>, where D has the
 * degrees on its diagonal. If a graph has k clusters with little weight between them, k eigenvalues
 * of that matrix are near zero and the next is clearly larger. So the count is the number of
 * eigenvalues below the widest step among the lowest 12, leaving out steps that a plain chain or
 * ring of nodes would show too. This is the eigengap heuristic of U. von Luxburg, <i>A Tutorial on
 * Spectral Clustering</i>, Statistics and Computing 17(4), 2007.
 *
 * @since 0.2.0
 */
public final class SuggestedClusters {
  private static final int EIGENVALUES = 12;

  /** The visits to an edge that each vector of the eigensolver may spend: a few milliseconds. */
  private static final double BUDGET = 1.2e6;

  /** A residual that is small beside any gap that counts. */
  private static final double ACCURACY = 1e-3;

  private final int size;
  private final int[] linked;
  private final Partition components;
  private final Eigenpairs lowest;
  private final int count;

  private SuggestedClusters(int size, int[] linked, Partition components, Eigenpairs lowest) {
    this.size = size;
    this.linked = linked;
    this.components = components;
    this.lowest = lowest;
    count = Math.max(components.count(), belowWidestGap(lowest.values()));
  }

  /**
   * Finds the 12 lowest eigenvalues of a graph, in time and memory that are linear in its nodes and
   * edges. Above 200 nodes they come from an iteration, which stops at about three digits or after
   * a bounded amount of work; see {@link #isApproximate}.
   *
   * @throws InvalidInputException as {@link SparseLaplacian#copyOf} does
   * @throws CancellationException if the thread is interrupted
   */
  public static SuggestedClusters of(Laplacian graph) {
    int[] linked = Subgraph.linkedNodes(graph);
    if (linked.length == 0) {
      Eigenpairs none = new Eigenpairs(new double[0], new double[0][], 0);
      return new SuggestedClusters(graph.size(), linked, graph.components(), none);
    }
    SparseLaplacian core =
        linked.length == graph.size()
            ? SparseLaplacian.copyOf(graph)
            : Subgraph.induced(graph, linked);
    int products =
        (int) Math.max(40, Math.min(3000, BUDGET / (graph.edgeCount() + 4.0 * graph.size())));
    Eigenpairs lowest =
        SpectralClustering.lowest(
            core,
            Math.min(EIGENVALUES, core.size()),
            new LowestEigenpairs.Effort(ACCURACY, products),
            Execution.defaults().withThreads(1));
    return new SuggestedClusters(graph.size(), linked, core.components(), lowest);
  }

  /**
   * A gap counts if it is wide, or wider than a plain chain or ring has at that place: their
   * eigenvalues grow as the square of their number.
   */
  private static int belowWidestGap(double[] values) {
    // With all of a small graph's eigenvalues at hand, clusters need two nodes each.
    double end = values.length < EIGENVALUES ? (values.length + 2) / 2.0 : values.length;
    int best = 1;
    double widest = 0;
    for (int k = 2; k < Math.min(values.length, end); k++) {
      double ratio = values[k] / Math.max(values[k - 1], 1e-3 * values[k]);
      double ring = Math.min(4, Math.pow((k + 1.0) / (k - 1), 2));
      double gap = values[k] - values[k - 1];
      boolean steep = ratio > Math.max(1.8, 1.2 * ring);
      // A ring's eigenvalues come in pairs. Without such a pair below the gap, a chain is the
      // rival.
      boolean paired = values[k - 2] > values[k - 1] / 2;
      double chain = Math.min(ring, 1.2 * Math.pow(k / (k - 1.0), 2));
      boolean wide = gap > 0.25 && ratio > Math.max(2, paired ? ring : chain);
      if ((steep || wide) && gap > widest) {
        best = k;
        widest = gap;
      }
    }
    return best;
  }

  /**
   * Returns the number of clusters among the nodes that have an edge. It is at least the number of
   * their connected components, and 1 if no gap stands out. In a graph without any edge, each node
   * counts as a cluster.
   */
  public int count() {
    return count;
  }

  /** Returns the eigenvalues that were looked at, ascending; none if the graph has no edge. */
  public double[] eigenvalues() {
    return lowest.values().clone();
  }

  /** Returns whether the graph was too large for its eigenvalues to be found to three digits. */
  public boolean isApproximate() {
    return lowest.residual() > ACCURACY;
  }

  /**
   * Divides the nodes into the {@link #count} clusters, by k-means on the eigenvectors. Each node
   * without an edge is a further group of its own.
   *
   * @throws CancellationException if the thread is interrupted
   */
  public Partition divide() {
    Partition groups =
        count > components.count()
            ? SpectralClustering.of(lowest.first(count), 0, Execution.defaults().withThreads(1))
            : components;
    return SpectralClustering.withSingles(groups, linked, size);
  }
}
