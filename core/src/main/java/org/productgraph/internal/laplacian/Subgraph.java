package org.productgraph.internal.laplacian;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.SparseLaplacian;

/** Parts of a graph. */
public final class Subgraph {
  private Subgraph() {}

  /** Returns the nodes that have an edge, in ascending order. */
  public static int[] linkedNodes(Laplacian graph) {
    double[] degrees = graph.degrees();
    return IntStream.range(0, degrees.length).filter(node -> degrees[node] > 0).toArray();
  }

  /** Returns the graph among some nodes, which are numbered in the order given. */
  public static SparseLaplacian induced(Laplacian graph, int[] nodes) {
    int[] places = new int[graph.size()];
    Arrays.fill(places, -1);
    for (int k = 0; k < nodes.length; k++) {
      places[nodes[k]] = k;
    }
    SparseLaplacian.Builder part = SparseLaplacian.builder(nodes.length);
    graph.forEachEdge(
        (i, j, weight) -> {
          if (places[i] >= 0 && places[j] >= 0) {
            part.add(places[i], places[j], weight);
          }
        });
    return part.build();
  }
}
