package org.productgraph.io.internal.report;

import java.util.Arrays;
import org.productgraph.Factor;
import org.productgraph.cluster.SuggestedClusters;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Text;
import org.productgraph.internal.laplacian.Subgraph;

/** The colours of a drawing, and the words that explain them. */
final class Colouring {
  /** Each node's cluster; -1 for a node without an edge. */
  final int[] labels;

  final String caption;
  private final SuggestedClusters suggested;

  /** Whether the clusters come from a search, which the eigenvalues are not to contradict. */
  private final boolean searched;

  private final int pieces;

  Colouring(Factor factor) {
    SparseLaplacian graph = factor.laplacian();
    suggested = SuggestedClusters.of(graph);
    searched = factor.confidence().isPresent();
    pieces = graph.components().count();
    if (searched
        || factor.embedding().isPresent()
        || !factor.clusters().equals(graph.components())) {
      double[] degrees = graph.degrees();
      labels = factor.clusters().labels();
      Arrays.setAll(labels, node -> degrees[node] > 0 ? labels[node] : -1);
      caption = "The graph, coloured by cluster";
      return;
    }
    Partition groups = suggested.divide();
    labels = ofLinkedNodes(groups, graph);
    if (!groups.equals(graph.components())) {
      caption = "The graph, coloured by the clusters that its eigenvalues suggest";
    } else if (suggested.count() > 1) {
      caption = "The graph, coloured by connected piece";
    } else {
      caption = "The graph";
    }
  }

  /** Numbers the groups so that nodes without an edge use up no colour. */
  private static int[] ofLinkedNodes(Partition groups, SparseLaplacian graph) {
    int[] linked = Subgraph.linkedNodes(graph);
    Partition colours = Partition.of(Arrays.stream(linked).map(groups::label).toArray());
    int[] labels = new int[graph.size()];
    Arrays.fill(labels, -1);
    for (int k = 0; k < linked.length; k++) {
      labels[linked[k]] = colours.label(k);
    }
    return labels;
  }

  double[] eigenvalues() {
    return suggested.eigenvalues();
  }

  String suggestion() {
    return advice()
        + " These are of the normalised Laplacian, without unlinked nodes"
        + (suggested.isApproximate() ? ", and approximate because of its size." : ".");
  }

  private String advice() {
    if (searched) {
      return Text.format(
          "The graph is in %s, and each has an eigenvalue of zero.", Text.count(pieces, "piece"));
    }
    int count = suggested.count();
    if (count >= eigenvalues().length) {
      return Text.format(
          "The graph has %,d separate pieces, each with an eigenvalue of zero.", count);
    }
    return count == 1
        ? "No jump stands out, which suggests a single cluster, or more than are shown here."
        : Text.format("The jump after eigenvalue %d suggests %d clusters.", count, count);
  }
}
