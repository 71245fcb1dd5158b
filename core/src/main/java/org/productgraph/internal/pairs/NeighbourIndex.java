package org.productgraph.internal.pairs;

import java.util.stream.IntStream;
import org.productgraph.graph.PairValues;
import org.productgraph.internal.PairList;
import org.productgraph.run.Execution;

/**
 * Pair values with each node's nearest neighbours at hand.
 *
 * <p>A pair on neither node's list is at least as high as the radius of both lists. It can be below
 * a_i + a_j only if the node with the larger allowance has a radius under twice that allowance, so
 * a scan reads the rows of those nodes alone and answers the rest from the lists.
 */
public final class NeighbourIndex implements PairSearch, PairSweep {
  /** The length of the lists when nothing is known about the graph to come. */
  public static final int DEFAULT_NEIGHBOURS = 16;

  private final PairSweep values;
  private final Neighbours neighbours;
  private final PairList listed;

  private NeighbourIndex(PairSweep values, Neighbours neighbours) {
    this.values = values;
    this.neighbours = neighbours;
    listed = neighbours.pairs();
  }

  public static NeighbourIndex of(PairValues values, int neighbours, Execution execution) {
    return new NeighbourIndex(PairSweep.of(values), Neighbours.of(values, neighbours, execution));
  }

  public Neighbours neighbours() {
    return neighbours;
  }

  @Override
  public int size() {
    return values.size();
  }

  @Override
  public double get(int first, int second) {
    return values.get(first, second);
  }

  @Override
  public void row(int node, double[] into) {
    values.row(node, into);
  }

  @Override
  public void sweep(Execution execution, Visitor visitor) {
    values.sweep(execution, visitor);
  }

  @Override
  public void sweep(int[] nodes, Execution execution, Visitor visitor) {
    values.sweep(nodes, execution, visitor);
  }

  @Override
  public boolean isNonNegative() {
    return values.isNonNegative();
  }

  @Override
  public PairList shortlist() {
    return listed;
  }

  @Override
  public void scan(double[] allowance, Execution execution, Hits hits) {
    boolean[] open = new boolean[size()];
    for (int node = 0; node < open.length; node++) {
      open[node] = neighbours.radius(node) < 2 * allowance[node];
    }
    int[] rows = IntStream.range(0, size()).filter(node -> open[node]).toArray();
    if (rows.length > size() / 4) {
      values.sweep(
          execution,
          (worker, node, from, to, row) -> scanRow(node, from, to, row, allowance, hits));
      return;
    }
    Hits once =
        (node, other, value) -> {
          if (!open[other] || other < node) {
            hits.found(node, other, value);
          }
        };
    if (rows.length > 0) {
      values.sweep(
          rows,
          execution,
          (worker, node, from, to, row) -> scanRow(node, from, to, row, allowance, once));
    }
    int[] sources = listed.sources();
    int[] targets = listed.targets();
    double[] known = listed.values();
    for (int e = 0; e < known.length; e++) {
      int i = sources[e];
      int j = targets[e];
      if (!open[i] && !open[j] && known[e] < allowance[i] + allowance[j]) {
        hits.found(j, i, known[e]);
      }
    }
  }

  private static void scanRow(
      int node, int from, int to, double[] row, double[] allowance, Hits hits) {
    double own = allowance[node];
    for (int other = from; other < to; other++) {
      if (row[other - from] < own + allowance[other]) {
        hits.found(node, other, row[other - from]);
      }
    }
  }
}
