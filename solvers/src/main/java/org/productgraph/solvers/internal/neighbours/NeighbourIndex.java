package org.productgraph.solvers.internal.neighbours;

import java.util.Arrays;
import org.productgraph.graph.PairValues;
import org.productgraph.internal.PairList;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.pairs.PairSweep;
import org.productgraph.run.Execution;

/**
 * Pair values with each node's lowest pairs at hand.
 *
 * <p>The lists rank pairs by value - s_i - s_j, for some shifts s. A pair on neither node's list
 * ranks at least as high as the radius of both lists. It can be below a_i + a_j only if one of its
 * nodes has a radius under 2 (a - s), so a scan reads the rows of those nodes alone and answers the
 * rest from the lists. The shifts start at zero. Where sweeps are costly, each full one makes new
 * lists with s = a, which then cover all allowances near these. Not safe for several threads.
 */
public final class NeighbourIndex implements PairSearch, PairSweep {
  /** The length of the lists when nothing is known about the graph to come. */
  public static final int DEFAULT_NEIGHBOURS = 16;

  private static final int LONGEST = 128;

  private final PairSweep values;
  private final Neighbours nearest;
  private final PairList shortlist;
  private Neighbours lists;
  private double[] shifts;
  private final int length;

  private NeighbourIndex(PairValues values, int length, Execution execution) {
    this.values = PairSweep.of(values);
    this.length = Math.min(LONGEST, 3 * length);
    nearest = Neighbours.of(values, length, execution);
    shortlist = nearest.pairs(DEFAULT_NEIGHBOURS);
    lists = nearest;
    shifts = new double[values.size()];
  }

  public static NeighbourIndex of(PairValues values, int neighbours, Execution execution) {
    return new NeighbourIndex(values, neighbours, execution);
  }

  /** Returns each node's nearest neighbours. */
  public Neighbours neighbours() {
    return nearest;
  }

  @Override
  public int size() {
    return values.size();
  }

  @Override
  public double get(int first, int second) {
    if (values.isCostly()) {
      int rank = lists.rankOf(first, second);
      if (rank >= 0) {
        return listed(first, rank);
      }
      rank = lists.rankOf(second, first);
      if (rank >= 0) {
        return listed(second, rank);
      }
    }
    return values.get(first, second);
  }

  private double listed(int node, int rank) {
    return lists.value(node, rank) + (shifts[node] + shifts[lists.node(node, rank)]);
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
  public boolean isCostly() {
    return values.isCostly();
  }

  @Override
  public PairList shortlist() {
    return shortlist;
  }

  @Override
  public void scan(double[] allowance, Execution execution, Hits hits) {
    boolean[] open = new boolean[size()];
    int[] rows = new int[size()];
    int count = 0;
    for (int node = 0; node < open.length; node++) {
      open[node] = lists.radius(node) < 2 * (allowance[node] - shifts[node]);
      if (open[node]) {
        rows[count++] = node;
      }
    }
    if (count > size() / (values.isCostly() ? 12 : 4)) {
      scanAll(allowance, execution, hits);
      return;
    }
    Hits once =
        (node, other, value) -> {
          if (other != node && (!open[other] || other < node)) {
            hits.found(node, other, value);
          }
        };
    if (count > 0) {
      values.sweep(
          Arrays.copyOf(rows, count),
          execution,
          (worker, node, from, to, row) -> scanRow(node, from, to, row, allowance, once));
    }
    for (int node = 0; node < open.length; node++) {
      if (open[node]) {
        continue;
      }
      for (int rank = 0; rank < lists.count(node); rank++) {
        int other = lists.node(node, rank);
        if (!open[other]
            && listed(node, rank) < allowance[node] + allowance[other]
            && (other < node || lists.rankOf(other, node) < 0)) {
          hits.found(node, other, listed(node, rank));
        }
      }
    }
  }

  private void scanAll(double[] allowance, Execution execution, Hits hits) {
    // An allowance without limit asks a question, and says nothing about those to come.
    if (!values.isCostly() || Vectors.largestMagnitude(allowance) > 1e299) {
      values.sweep(
          execution,
          (worker, node, from, to, row) -> scanRow(node, from, to, row, allowance, hits));
      return;
    }
    Neighbours[] parts = Neighbours.perWorker(size(), length, execution);
    values.sweep(
        execution,
        (worker, node, from, to, row) -> {
          double own = allowance[node];
          for (int other = from; other < to; other++) {
            double value = row[other - from];
            row[other - from] = value - (own + allowance[other]);
            if (row[other - from] < 0) {
              hits.found(node, other, value);
            }
          }
          parts[worker].offer(node, from, to, row);
        });
    lists = Neighbours.merge(parts);
    shifts = allowance.clone();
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
