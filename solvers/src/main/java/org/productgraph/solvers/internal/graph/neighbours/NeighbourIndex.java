package org.productgraph.solvers.internal.graph.neighbours;

import org.productgraph.graph.PairValues;
import org.productgraph.internal.PairList;
import org.productgraph.internal.pairs.Neighbours;
import org.productgraph.internal.pairs.PairSweep;
import org.productgraph.internal.pairs.Screen;
import org.productgraph.run.Execution;

/**
 * Pair values with each node's lowest pairs at hand, and with those that earlier scans have found.
 * Not safe for several threads.
 */
public final class NeighbourIndex implements PairSearch, PairSweep {
  /** The length of the lists when nothing is known about the graph to come. */
  public static final int DEFAULT_NEIGHBOURS = 16;

  private final PairSweep values;
  private final Screen screen;
  private final Neighbours nearest;
  private final PairList shortlist;
  private final KnownPairs known;

  public NeighbourIndex(PairValues values, int length, Execution execution) {
    this.values = PairSweep.of(values);
    screen = this.values.screen(execution);
    Neighbours lists = screen.nearest(length, execution);
    nearest = lists.first(length);
    shortlist = nearest.pairs(DEFAULT_NEIGHBOURS);
    known = new KnownPairs(screen, lists);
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
  public Screen screen(Execution execution) {
    return screen;
  }

  @Override
  public PairList shortlist() {
    return shortlist;
  }

  @Override
  public void scan(double[] allowance, Execution execution, Screen.Hits hits) {
    known.scan(allowance, execution, hits);
  }
}
