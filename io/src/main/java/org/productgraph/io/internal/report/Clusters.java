package org.productgraph.io.internal.report;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.productgraph.Factor;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Text;
import org.productgraph.internal.cluster.SpectralClustering;
import org.productgraph.internal.linalg.Eigenpairs;
import org.productgraph.internal.linalg.LowestEigenpairs;
import org.productgraph.run.Execution;

/** The colours of a drawing, and the eigenvalues behind them. The effort is bounded at any size. */
final class Clusters {
  private static final int EIGENVALUES = 12;

  /** The visits to an edge that each vector of the eigensolver may spend. */
  private static final double BUDGET = 1.2e6;

  /** The lowest eigenvalues of the normalised Laplacian of the nodes that have edges. */
  final double[] eigenvalues;

  final boolean approximate;
  final int suggested;

  /** Each node's cluster; -1 for a node without an edge. */
  final int[] labels;

  final String caption;

  Clusters(Factor factor) {
    SparseLaplacian graph = factor.laplacian();
    double[] degrees = graph.degrees();
    int[] linked = IntStream.range(0, degrees.length).filter(node -> degrees[node] > 0).toArray();
    Execution alone = Execution.defaults().withThreads(1);
    SparseLaplacian core =
        linked.length == 0 || linked.length == degrees.length
            ? graph
            : AxisView.induced(graph, linked);
    int products =
        (int) Math.max(40, Math.min(3000, BUDGET / (graph.edgeCount() + 4.0 * degrees.length)));
    Eigenpairs pairs =
        SpectralClustering.lowest(
            core,
            Math.min(EIGENVALUES, core.size()),
            new LowestEigenpairs.Effort(1e-3, products),
            alone);
    eigenvalues = linked.length == 0 ? new double[0] : pairs.values();
    approximate = pairs.residual() > 1e-3;
    Partition components = core.components();
    suggested = Math.max(components.count(), suggest(eigenvalues));
    boolean own = factor.embedding().isPresent() || !factor.clusters().equals(graph.components());
    labels = factor.clusters().labels();
    if (!own) {
      Partition groups =
          suggested > components.count()
              ? SpectralClustering.of(pairs.first(suggested), 0, alone)
              : components;
      Arrays.fill(labels, -1);
      IntStream.range(0, linked.length).forEach(k -> labels[linked[k]] = groups.label(k));
    }
    caption =
        own
            ? "The graph, coloured by cluster"
            : suggested > components.count()
                ? "The graph, coloured by the clusters that its eigenvalues suggest"
                : suggested > 1 ? "The graph, coloured by connected piece" : "The graph";
  }

  /** A gap counts if it is wide, or wider than a plain chain or ring has at that place. */
  private static int suggest(double[] values) {
    int best = 1;
    double widest = 0;
    for (int k = 2;
        k < Math.min(values.length, (values.length + 2) * (values.length < EIGENVALUES ? 0.5 : 1));
        k++) {
      double ratio = values[k] / Math.max(values[k - 1], 1e-3 * values[k]);
      double ring = Math.min(4, Math.pow((k + 1.0) / (k - 1), 2));
      double gap = values[k] - values[k - 1];
      if ((ratio > Math.max(1.8, 1.2 * ring) || (gap > 0.25 && ratio > Math.max(2, ring)))
          && gap > widest) {
        best = k;
        widest = gap;
      }
    }
    return best;
  }

  String suggestion() {
    String advice =
        suggested == 1
            ? "No gap stands out, which suggests a single cluster, or more than are shown here."
            : Text.format(
                "The gap after eigenvalue %d suggests %d clusters.", suggested, suggested);
    return (suggested >= EIGENVALUES
            ? Text.format(
                "The graph has %,d separate pieces, each with an eigenvalue of zero.", suggested)
            : advice)
        + " These are of the normalised Laplacian, without unlinked nodes"
        + (approximate ? ", and approximate because of its size." : ".");
  }
}
