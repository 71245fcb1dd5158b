package org.productgraph.solvers.internal.choice.clusters;

import org.productgraph.graph.Partition;
import org.productgraph.internal.Vectors;

/** How surely each node belongs to its cluster, judged at one resolution. */
record Confidence(NeighbourGraph near, Leiden leiden, double resolution) {
  /** These give a confidence in steps of 0.05. */
  private static final int COPIES = 20;

  /** Returns the share of perturbed copies that put each node among mostly its own cluster. */
  double[] of(Partition result) {
    Partition clusters = near.inGraph(result);
    double[] shares = Vectors.filled(near.size(), 1);
    if (clusters.count() == 1) {
      return shares;
    }
    int[] votes = new int[clusters.size()];
    for (Partition copy : leiden.runs(resolution, COPIES).subList(1, 1 + COPIES)) {
      new Overlap(clusters, copy).inMajority().stream().forEach(k -> votes[k]++);
    }
    for (int k = 0; k < votes.length; k++) {
      shares[near.nodes()[k]] = (double) votes[k] / COPIES;
    }
    return shares;
  }
}
