package org.productgraph.solvers.internal.graph.neighbours;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.productgraph.graph.PairValues;
import org.productgraph.internal.PairList;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.pairs.PairSweep;
import org.productgraph.internal.pairs.Screen;
import org.productgraph.run.Execution;

/**
 * Pair values with each node's lowest pairs at hand.
 *
 * <p>The lists rank pairs by value - s_i - s_j, for some shifts s. A pair whose value is below a_i
 * + a_j ranks below 2 (a - s) of the node where that is greater, which owns the pair. So a scan
 * reads the rows of the nodes whose lists end sooner, and answers the rest from the lists. The
 * shifts start at zero. Where sweeps are costly, a row that is read leaves a longer list, and a
 * full sweep new lists with s = a, which then cover all allowances near these. Not safe for several
 * threads.
 */
public final class NeighbourIndex implements PairSearch, PairSweep {
  /** The length of the lists when nothing is known about the graph to come. */
  public static final int DEFAULT_NEIGHBOURS = 16;

  /**
   * Once more than one node in this many needs its row, a sweep is cheaper: whole rows hold each
   * pair twice, and read half of the pairs out of their order in memory.
   */
  private static final int MOST_ROWS_SHARE = 4;

  /** An allowance beyond this asks a question, and says nothing about those to come. */
  private static final double UNLIMITED = 1e299;

  /** Fewer lists are not worth handing to another thread. */
  private static final int LISTS_PER_TASK = 2048;

  /** Taking off a shift of this many times a value, and adding it again, keeps 14 of its digits. */
  private static final double LARGEST_SHIFT = 100;

  private final PairSweep values;
  private final Neighbours nearest;
  private final PairList shortlist;
  private final @Nullable ScreenedLists screened;

  public NeighbourIndex(PairValues values, int length, Execution execution) {
    this.values = PairSweep.of(values);
    screened = this.values.isCostly() ? new ScreenedLists(this.values, length, execution) : null;
    nearest = screened == null ? Neighbours.of(values, length, execution) : screened.nearest();
    shortlist = nearest.pairs(DEFAULT_NEIGHBOURS);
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
  public boolean isCostly() {
    return values.isCostly();
  }

  @Override
  public Screen screen() {
    return values.screen();
  }

  @Override
  public PairList shortlist() {
    return shortlist;
  }

  @Override
  public void scan(double[] allowance, Execution execution, Screen.Hits hits) {
    Neighbours lists = screened == null ? nearest : screened.lists();
    double[] shifts = screened == null ? new double[size()] : screened.shifts();
    double[] needs = new double[size()];
    Arrays.setAll(needs, node -> 2 * (allowance[node] - shifts[node]));
    int[] open =
        IntStream.range(0, size()).filter(node -> lists.radius(node) < needs[node]).toArray();

    boolean learns = Vectors.largestMagnitude(allowance) < UNLIMITED;
    if (open.length > size() / MOST_ROWS_SHARE) {
      if (screened != null && learns) {
        screened.shift(allowance, execution, below(allowance, hits));
      } else {
        values.sweep(execution, rowsBelow(allowance, hits));
      }
      return;
    }
    Screen.Hits owned =
        (node, other, value) -> {
          if (needs[node] > needs[other] || (needs[node] == needs[other] && node > other)) {
            hits.found(node, other, value);
          }
        };
    Screen.Hits ownedBelow = below(allowance, owned);
    Parallel.forEachRun(
        size(),
        LISTS_PER_TASK,
        execution,
        (worker, first, end) -> {
          for (int node = first; node < end; node++) {
            if (lists.radius(node) >= needs[node]) {
              scanList(node, lists, shifts, needs[node], ownedBelow);
            }
          }
        });
    if (open.length == 0) {
      return;
    }
    if (screened != null && learns) {
      screened.lengthen(open, needs, execution, ownedBelow);
    } else {
      values.sweep(open, execution, rowsBelow(allowance, owned));
    }
  }

  private void scanList(
      int node, Neighbours lists, double[] shifts, double need, Screen.Hits hits) {
    for (int rank = 0; rank < lists.count(node) && lists.value(node, rank) <= need; rank++) {
      int other = lists.node(node, rank);
      double shift = shifts[node] + shifts[other];
      double value = lists.value(node, rank) + shift;
      boolean swallowed = Math.abs(shift) > LARGEST_SHIFT * Math.abs(value);
      hits.found(node, other, swallowed ? values.get(node, other) : value);
    }
  }

  private static Screen.Hits below(double[] allowance, Screen.Hits hits) {
    return (node, other, value) -> {
      if (value < allowance[node] + allowance[other]) {
        hits.found(node, other, value);
      }
    };
  }

  private static Visitor rowsBelow(double[] allowance, Screen.Hits hits) {
    return (worker, node, from, to, row) -> scanRow(node, from, to, row, allowance, hits);
  }

  private static void scanRow(
      int node, int from, int to, double[] row, double[] allowance, Screen.Hits hits) {
    double own = allowance[node];
    for (int other = nextBelow(own, from, from, to, row, allowance);
        other < to;
        other = nextBelow(own, other + 1, from, to, row, allowance)) {
      hits.found(node, other, row[other - from]);
    }
  }

  /** Nearly all pairs are passed over, so this loop is kept bare. */
  private static int nextBelow(
      double own, int start, int from, int to, double[] row, double[] allowance) {
    int other = start;
    while (other < to && !(row[other - from] < own + allowance[other])) {
      other++;
    }
    return other;
  }
}
