package org.productgraph.solvers.internal.graph.cluster;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Vectors;

/**
 * The criterion by which partitions are compared (Shi and Malik 2000): the sum, over the clusters,
 * of the share of their edge weight that leaves them. Splitting off a single node costs 1, the most
 * that a cluster can. Nodes can be moved, but only so that it falls.
 */
public final class NormalisedCut {
  /** A fall below this is the rounding error of the running sums. */
  private static final double ROUNDING = 1e-12;

  private final DMatrixSparseCSC laplacian;
  private final double[] degrees;
  private final int[] labels;
  private final int[] sizes;
  private final double[] volumes;
  private final double[] cuts;

  public NormalisedCut(SparseLaplacian weights, Partition clusters) {
    SparseLaplacian graph = weights.normalized();
    laplacian = graph.toSparse();
    degrees = graph.degrees();
    labels = clusters.labels();
    sizes = clusters.groupSizes();
    volumes = new double[sizes.length];
    cuts = new double[sizes.length];
    graph.forEachEdge(
        (i, j, weight) -> {
          volumes[labels[i]] += weight;
          volumes[labels[j]] += weight;
          if (labels[i] != labels[j]) {
            cuts[labels[i]] += weight;
            cuts[labels[j]] += weight;
          }
        });
  }

  public double value() {
    return IntStream.range(0, cuts.length).mapToDouble(k -> share(cuts[k], volumes[k])).sum();
  }

  /** Returns the least weight that leaves a cluster, as a share of an average node's. */
  public double lightest() {
    return Arrays.stream(cuts).min().orElseThrow();
  }

  private static double share(double cut, double volume) {
    return volume > ROUNDING ? cut / volume : 0;
  }

  /** Returns each node's cluster. A cluster keeps its number while nodes move. */
  public int[] labels() {
    return labels.clone();
  }

  /** Moves nodes to the clusters that they are most linked with, for as long as the cut falls. */
  public NormalisedCut settled() {
    int moves = 1;
    while (moves > 0) {
      moves = accept(mostLinked());
    }
    return this;
  }

  /** Returns the cluster that has most of each node's edge weight; its own if there is a tie. */
  public int[] mostLinked() {
    int[] best = labels.clone();
    for (int node = 0; node < best.length; node++) {
      for (int k = laplacian.col_idx[node]; k < laplacian.col_idx[node + 1]; k++) {
        int cluster = labels[laplacian.nz_rows[k]];
        if (cluster != best[node] && growth(node, cluster) < growth(node, best[node])) {
          best[node] = cluster;
        }
      }
    }
    return best;
  }

  /**
   * Moves those nodes to their proposed clusters whose move lowers the criterion, the best first. A
   * cluster keeps at least two nodes, so that it can have an edge.
   *
   * @return the number of moves
   */
  public int accept(int[] proposed) {
    int[] nodes =
        IntStream.range(0, labels.length).filter(node -> proposed[node] != labels[node]).toArray();
    int[] order =
        Vectors.order(
            Arrays.stream(nodes).mapToDouble(node -> change(node, proposed[node])).toArray());
    int moves = 0;
    for (int rank : order) {
      int node = nodes[rank];
      if (sizes[labels[node]] > 2 && change(node, proposed[node]) < -ROUNDING) {
        move(node, proposed[node]);
        moves++;
      }
    }
    return moves;
  }

  private double change(int node, int to) {
    int from = labels[node];
    return share(cuts[from] - growth(node, from), volumes[from] - degrees[node])
        + share(cuts[to] + growth(node, to), volumes[to] + degrees[node])
        - share(cuts[from], volumes[from])
        - share(cuts[to], volumes[to]);
  }

  private void move(int node, int to) {
    int from = labels[node];
    cuts[from] -= growth(node, from);
    cuts[to] += growth(node, to);
    volumes[from] -= degrees[node];
    volumes[to] += degrees[node];
    sizes[from]--;
    sizes[to]++;
    labels[node] = to;
  }

  /** Returns how much larger a cluster's cut is with a node than without it. */
  private double growth(int node, int cluster) {
    double inside = 0;
    for (int k = laplacian.col_idx[node]; k < laplacian.col_idx[node + 1]; k++) {
      int other = laplacian.nz_rows[k];
      if (other != node && labels[other] == cluster) {
        inside -= laplacian.nz_values[k];
      }
    }
    return degrees[node] - 2 * inside;
  }
}
