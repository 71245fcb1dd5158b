package org.productgraph.solvers.internal.graph.neighbours;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Seeds;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.pairs.PairSweep;
import org.productgraph.internal.pairs.Screen;
import org.productgraph.run.Execution;

/**
 * Long lists of each node's lowest pairs, for values that are too costly to sweep often.
 *
 * <p>A sample of the nodes gives each node a limit that about {@link #LENGTH} of its pairs are
 * within, and one pass of the values' {@link Screen} collects those. The limits only steer the
 * work: a list that turns out too short is made again from its node's row.
 */
final class ScreenedLists {
  /**
   * At a mean degree of 10 on 50,000 clustered nodes, lists of 48 leave 12% of the nodes to be read
   * again, of 64 leave 5%, and of 96 leave 0.3%.
   */
  private static final int LENGTH = 96;

  /** The limit is this rank within the sample, so a list's length varies by 1 / sqrt(8), or 35%. */
  private static final int RANK = 8;

  private final Screen screen;
  private final int size;
  private final int length;

  private final Neighbours nearest;
  private Neighbours lists;
  private double[] shifts;

  /** Makes lists without shifts, and with at least the {@code fewest} lowest finite pairs. */
  ScreenedLists(PairSweep values, int fewest, Execution execution) {
    screen = values.screen();
    size = values.size();
    length = Math.max(LENGTH, 2 * fewest);
    shifts = new double[size];
    lists = collect(limits(execution), execution, (node, other, value) -> {});

    int[] lacking =
        IntStream.range(0, size)
            .filter(node -> lists.count(node) < fewest && lists.radius(node) < Double.MAX_VALUE)
            .toArray();
    Neighbours whole = new Neighbours(size, length);
    screen.findBelow(
        lacking, shifts, Vectors.filled(size, Double.MAX_VALUE), execution, whole::offer);
    for (int node : lacking) {
      lists.replace(node, whole);
    }
    nearest = new Neighbours(size, fewest);
    nearest.absorb(lists);
  }

  private double[] limits(Execution execution) {
    if (size <= 2 * length) {
      return Vectors.filled(size, Double.MAX_VALUE);
    }
    // At random, because evenly spaced nodes could all belong to one group of many.
    int[] sample =
        Seeds.random(0, 0)
            .ints(0, size)
            .distinct()
            .limit((long) RANK * size / length)
            .sorted()
            .toArray();
    return screen.lowQuantiles(sample, RANK, shifts, execution);
  }

  private Neighbours collect(double[] limits, Execution execution, Screen.Hits hits) {
    Neighbours found = new Neighbours(limits, length * 4 / 3);
    Inbox[] inboxes = new Inbox[(size + Inbox.NODES - 1) / Inbox.NODES];
    Arrays.setAll(inboxes, run -> new Inbox(found));
    screen.findBelow(
        shifts,
        limits,
        execution,
        (node, other, value) -> {
          hits.found(node, other, value);
          double shifted = value - (shifts[node] + shifts[other]);
          if (shifted <= limits[node]) {
            inboxes[node / Inbox.NODES].offer(node, other, shifted);
          }
          if (shifted <= limits[other]) {
            inboxes[other / Inbox.NODES].offer(other, node, shifted);
          }
        });
    Parallel.forEach(inboxes.length, execution, (worker, run) -> inboxes[run].flush());
    return found;
  }

  /** Returns the lowest pairs that were asked for at the start. */
  Neighbours nearest() {
    return nearest;
  }

  /** Returns the lists, which hold shifted values. */
  Neighbours lists() {
    return lists;
  }

  double[] shifts() {
    return shifts;
  }

  /** Makes all lists again with other shifts, and reports at least the pairs shifted below zero. */
  void shift(double[] newShifts, Execution execution, Screen.Hits hits) {
    shifts = newShifts.clone();

    double[] limits = Arrays.stream(limits(execution)).map(limit -> Math.max(0, limit)).toArray();
    lists = collect(limits, execution, hits);
  }

  /**
   * Reports at least the pairs of some nodes whose shifted values are below what each needs. Their
   * lists grow a quarter beyond that need, so that they serve the next, similar one.
   */
  void lengthen(int[] nodes, double[] needs, Execution execution, Screen.Hits hits) {
    double[] limits = needs.clone();
    for (int node : nodes) {
      double lowest = lists.count(node) > 0 ? lists.value(node, 0) : lists.radius(node);
      limits[node] += (needs[node] - lowest) / 4;
    }
    Neighbours longer = new Neighbours(limits, 3 * length);
    screen.findBelow(
        nodes,
        shifts,
        limits,
        execution,
        (node, other, value) -> {
          hits.found(node, other, value);
          longer.offer(node, other, value - (shifts[node] + shifts[other]));
        });
    for (int node : nodes) {
      lists.replace(node, longer);
    }
  }
}
