package org.productgraph.solvers.internal.graph.neighbours;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.pairs.Neighbours;
import org.productgraph.internal.pairs.Screen;
import org.productgraph.run.Execution;

/**
 * The low pairs that earlier searches have found, so that the next ones need not look again.
 *
 * <p>Each node has a <em>cover</em> c, and every pair whose value is below c_i + c_j is known. A
 * scan for the pairs below a_i + a_j therefore searches only from the nodes whose allowance a is
 * above their cover. It raises these covers a little beyond a, to serve the next, similar scan.
 */
final class KnownPairs {
  /**
   * The margin of a cover, as a share of the span from its node's 8th to its 16th lowest value. The
   * lower ones can be far below the crowd, and say nothing of its density. In many dimensions, the
   * k-th lowest value grows as ln k, so the margins of a pair's nodes nearly double the known
   * pairs.
   */
  private static final double MARGIN = 0.4;

  /** A node with more pairs than this keeps none, which bounds the memory at 3 kB for each. */
  private static final int MOST = 256;

  /** Fewer nodes are not worth handing to another thread. */
  private static final int NODES_PER_TASK = 2048;

  private final Screen screen;
  private final int size;
  private final double[] margins;
  private final double[] covers;

  /** Each pair is kept by one of its nodes. */
  private final int[][] others;

  private final double[][] values;
  private final int[] counts;

  /** A pair below half the sum of two radii is in the list with the greater radius. */
  KnownPairs(Screen screen, Neighbours lists) {
    this.screen = screen;
    size = lists.size();
    margins = new double[size];
    covers = new double[size];
    others = new int[size][0];
    values = new double[size][0];
    counts = new int[size];
    Arrays.setAll(covers, node -> lists.radius(node) / 2);
    for (int node = 0; node < size; node++) {
      int count = lists.count(node);
      int last = Math.min(count, NeighbourIndex.DEFAULT_NEIGHBOURS) - 1;
      margins[node] =
          last < 0 ? 0 : MARGIN * (lists.value(node, last) - lists.value(node, last / 2));
      for (int rank = 0; rank < count; rank++) {
        int other = lists.node(node, rank);
        if (covers[node] > covers[other] || (covers[node] == covers[other] && node > other)) {
          keep(node, other, lists.value(node, rank));
        }
      }
    }
    forgetCrowded();
  }

  /** Reports, once each, exactly the pairs whose value is below the sum of their allowances. */
  void scan(double[] allowance, Execution execution, Screen.Hits hits) {
    BitSet open = new BitSet();
    for (int node = 0; node < size; node++) {
      open.set(node, allowance[node] > covers[node]);
    }
    if (Screen.searchesAll(open, size)) {
      // That costs the same for all nodes, and lets go of covers that are needlessly high.
      open.set(0, size);
    }
    Parallel.forEachRun(
        size,
        NODES_PER_TASK,
        execution,
        (worker, first, end) -> {
          for (int node = first; node < end; node++) {
            if (!open.isEmpty()) {
              forget(node, open);
            }
            report(node, allowance, hits);
          }
        });
    open.stream().forEach(node -> covers[node] = allowance[node] + margins[node]);
    Screen.Hits keeping =
        (node, other, value) -> {
          keep(node, other, value);
          if (value < allowance[node] + allowance[other]) {
            hits.found(node, other, value);
          }
        };
    // Only a node that will keep nothing can do without some of its pairs.
    IntToDoubleFunction limits = node -> counts[node] > MOST ? hits.limit(node) : 0;
    screen.findBelow(open, covers, execution, Screen.Hits.limited(keeping, limits));
    forgetCrowded();
  }

  private void report(int node, double[] allowance, Screen.Hits hits) {
    for (int k = 0; k < counts[node]; k++) {
      if (values[node][k] < allowance[node] + allowance[others[node][k]]) {
        hits.found(node, others[node][k], values[node][k]);
      }
    }
  }

  /** Drops the pairs that a search from some nodes will find again. */
  private void forget(int node, BitSet open) {
    int count = open.get(node) ? 0 : counts[node];
    int kept = 0;
    for (int k = 0; k < count; k++) {
      if (!open.get(others[node][k])) {
        others[node][kept] = others[node][k];
        values[node][kept++] = values[node][k];
      }
    }
    counts[node] = kept;
  }

  private void keep(int node, int other, double value) {
    int at = counts[node];
    if (at <= MOST && value < covers[node] + covers[other]) {
      if (at == others[node].length) {
        int capacity = Math.min(MOST + 1, 8 + at * 3 / 2);
        others[node] = Arrays.copyOf(others[node], capacity);
        values[node] = Arrays.copyOf(values[node], capacity);
      }
      others[node][at] = other;
      values[node][at] = value;
      counts[node]++;
    }
  }

  private void forgetCrowded() {
    for (int node = 0; node < size; node++) {
      if (counts[node] > MOST) {
        counts[node] = 0;
        covers[node] = Double.NEGATIVE_INFINITY;
      }
    }
  }
}
