package org.productgraph.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.productgraph.graph.PairValues;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.kernel.FloatKernel;
import org.productgraph.internal.pairs.Neighbours;
import org.productgraph.internal.pairs.Screen;
import org.productgraph.run.Execution;

/**
 * Finds the near pairs of an axis without gaps. Single precision only rules pairs out, by the bound
 * of {@link FloatNodes}; every value that is reported is the exact one.
 */
public final class PrunedScreen implements Screen {
  /** The most fibres for which the bound is of use. */
  public static final int MOST_FIBRES = FloatNodes.MOST_FIBRES;

  /** Further pairs in a list of bounds, so that rounding seldom leaves its last place in doubt. */
  private static final int SPARE = 6;

  /** Fewer lists are not worth handing to another thread. */
  private static final int LISTS_PER_TASK = 256;

  private final String task;
  private final PairValues exact;
  private final FloatNodes scores;
  private final Tiles all;
  private final FloatKernel kernel;
  private final BitSet omitted;

  private PrunedScreen(
      String task,
      PairValues exact,
      FloatNodes scores,
      Tiles all,
      FloatKernel kernel,
      BitSet omitted) {
    this.task = task;
    this.exact = exact;
    this.scores = scores;
    this.all = all;
    this.kernel = kernel;
    this.omitted = omitted;
  }

  /**
   * Rotates and orders the nodes, which keeps 4 bytes for each value.
   *
   * @param task the name under which a search reports its progress
   * @param exact the mean squared differences of the readings
   */
  public static PrunedScreen of(
      String task, double[][] readings, PairValues exact, FloatKernel kernel, Execution execution) {
    int fibres = readings[0].length;
    float[][] coordinates = new float[readings.length][];
    PrincipalAxes axes = new PrincipalAxes(readings, fibres, execution);
    FloatNodes scores = new FloatNodes(readings, axes, coordinates, execution);
    int[] order = NodeOrder.of(coordinates, execution);
    int[] stages = Tiles.stages(axes.leading(), fibres);
    Tiles all = new Tiles(order, stages, node -> coordinates[node], execution);
    return new PrunedScreen(task, exact, scores, all, kernel, new BitSet());
  }

  @Override
  public Screen without(BitSet nodes) {
    BitSet both = (BitSet) omitted.clone();
    both.or(nodes);
    return new PrunedScreen(task, exact, scores, all, kernel, both);
  }

  @Override
  public Neighbours nearest(int fewest, Execution execution) {
    Neighbours bounds = lowestBounds(fewest + SPARE, execution);
    Neighbours nearest = new Neighbours(exact.size(), fewest);
    Parallel.forEachRun(
        exact.size(),
        LISTS_PER_TASK,
        execution,
        (worker, first, end) ->
            Arrays.stream(all.nodes, first, end).forEach(node -> verify(node, bounds, nearest)));

    // With ties, or in groups that lie far apart, an unlisted pair can be among the nearest.
    BitSet doubtful = new BitSet();
    IntStream.range(0, exact.size())
        .filter(node -> bounds.isFull(node) && bounds.radius(node) <= nearest.radius(node))
        .forEach(doubtful::set);
    Neighbours again = new Neighbours(exact.size(), fewest);
    search(
        doubtful,
        node -> 0,
        nearest::radius,
        execution,
        (node, other) -> again.offer(node, other, exact.get(node, other)));
    doubtful.stream().forEach(node -> nearest.replace(node, again));
    return nearest;
  }

  /** Lists each node's pairs of lowest bound. A full list asks only for pairs that can enter it. */
  private Neighbours lowestBounds(int most, Execution execution) {
    Neighbours bounds = new Neighbours(exact.size(), most);
    Side side = side(all, node -> 0, node -> Double.POSITIVE_INFINITY);
    Join.Receiver receiver =
        (position, other, score) -> {
          int node = all.nodes[position];
          bounds.offer(node, other, scores.bound(score));
          side.setFloor(position, scores.floor(bounds.radius(node)));
        };
    new Join(side, side, kernel, receiver).run(task, execution);
    return bounds;
  }

  private void verify(int node, Neighbours bounds, Neighbours nearest) {
    for (int rank = 0;
        rank < bounds.count(node) && bounds.value(node, rank) <= nearest.radius(node);
        rank++) {
      int other = bounds.node(node, rank);
      nearest.offer(node, other, exact.get(node, other));
    }
  }

  @Override
  public void findBelow(BitSet nodes, double[] allowance, Execution execution, Hits hits) {
    search(
        nodes,
        node -> allowance[node],
        hits::limit,
        execution,
        (node, other) -> {
          if (other < node || !nodes.get(other)) {
            hits.found(node, other, exact.get(node, other));
          }
        });
  }

  private interface Candidate {
    void offer(int node, int other);
  }

  /**
   * Offers each of some nodes at least its pairs whose shifted distance is within its last limit.
   */
  private void search(
      BitSet nodes,
      IntToDoubleFunction shifts,
      IntToDoubleFunction limits,
      Execution execution,
      Candidate candidate) {
    if (nodes.isEmpty()) {
      return;
    }
    Side rows;
    Side columns;
    if (Screen.searchesAll(nodes, exact.size())) {
      rows = side(all, shifts, node -> nodes.get(node) ? limits.applyAsDouble(node) : Double.NaN);
      columns = rows;
    } else {
      rows = side(all.only(nodes, execution), shifts, limits);
      columns = side(all, shifts, node -> Double.NaN);
    }
    int[] named = rows.tiles.nodes;
    Join.Receiver receiver =
        (position, other, score) -> {
          candidate.offer(named[position], other);
          rows.setFloor(position, scores.floor(limits.applyAsDouble(named[position])));
        };
    new Join(rows, columns, kernel, receiver).run(task, execution);
  }

  private Side side(Tiles tiles, IntToDoubleFunction shifts, IntToDoubleFunction limits) {
    return new Side(
        tiles, scores, node -> omitted.get(node) ? Double.NaN : shifts.applyAsDouble(node), limits);
  }
}
