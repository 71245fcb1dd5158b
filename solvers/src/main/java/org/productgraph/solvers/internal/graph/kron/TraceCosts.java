package org.productgraph.solvers.internal.graph.kron;

import java.util.Arrays;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.PairList;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.pairs.Screen;
import org.productgraph.run.Execution;
import org.productgraph.solvers.internal.graph.neighbours.PairSearch;

/**
 * The edge costs of -2 &lt;A, L&gt; where A is a sparse Laplacian plus a diagonal: h_i + h_j - 4
 * w_ij. A scan takes time in proportion to the edges of A and the pairs it finds, not to all pairs.
 */
final class TraceCosts implements PairSearch {
  private final SparseLaplacian links;
  private final double[] nodeCosts;

  TraceCosts(SparseLaplacian links, double[] diagonalExcess) {
    this.links = links;
    nodeCosts = links.degrees();
    Arrays.setAll(nodeCosts, i -> -2 * (nodeCosts[i] + diagonalExcess[i]));
  }

  @Override
  public int size() {
    return nodeCosts.length;
  }

  @Override
  public double get(int first, int second) {
    return (nodeCosts[first] + nodeCosts[second]) - 4 * links.weight(first, second);
  }

  /** The edges of A, and a chain so that every node has a candidate. */
  @Override
  public PairList shortlist() {
    PairList pairs = new PairList();
    Laplacian.EdgeVisitor add = (i, j, weight) -> pairs.add(i, j, get(i, j));
    links.forEachEdge(add);
    SparseLaplacian.chain(size()).forEachEdge(add);
    return pairs.sorted(size(), (first, same) -> first);
  }

  @Override
  public void scan(double[] allowance, Execution execution, Screen.Hits hits) {
    links.forEachEdge(
        (i, j, weight) -> {
          if (get(i, j) < allowance[i] + allowance[j]) {
            hits.found(j, i, get(i, j));
          }
        });
    double[] slack = new double[size()];
    Arrays.setAll(slack, i -> nodeCosts[i] - allowance[i]);
    int[] order = Vectors.order(slack);
    for (int a = 1; a < order.length; a++) {
      Execution.checkInterrupted();
      int node = order[a];
      for (int b = 0; b < a && slack[node] + slack[order[b]] < 0; b++) {
        if (links.weight(node, order[b]) == 0) {
          hits.found(node, order[b], nodeCosts[node] + nodeCosts[order[b]]);
        }
      }
    }
  }
}
