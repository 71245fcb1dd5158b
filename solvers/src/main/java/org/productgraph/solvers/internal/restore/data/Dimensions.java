package org.productgraph.solvers.internal.restore.data;

import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.productgraph.internal.Shape;

/**
 * What the dimensions of an array stand for. The first holds the samples, and the rest are axes.
 *
 * @param shape their sizes
 * @param ordered those along which neighbours are alike
 * @param time the one of these along which gaps are bridged, or -1
 * @param series the one whose nodes are the sensors, each with a level and a spread of its own, or
 *     -1
 * @param outer the one that is joined with time into one long dimension, as days are with their
 *     hours, or -1
 */
public record Dimensions(Shape shape, Set<Integer> ordered, int time, int series, int outer) {
  /** Describes dimensions of which none are joined. */
  public Dimensions(Shape shape, Set<Integer> ordered, int time, int series) {
    this(shape, ordered, time, series, -1);
  }

  /** Returns the number of series. */
  public int seriesCount() {
    return series < 0 ? 1 : shape.size(series);
  }

  /** Returns the series that a cell belongs to. */
  public int seriesOf(int cell) {
    return series < 0 ? 0 : shape.coordinate(cell, series);
  }

  /** Adds up a term of each cell by series. */
  public NodeTotals bySeries(IntToDoubleFunction term) {
    return NodeTotals.of(shape, series, term);
  }

  /** Returns these dimensions with none of them ordered. */
  public Dimensions unordered() {
    return new Dimensions(shape, Set.of(), -1, series);
  }

  /** Returns these dimensions with time running on from each node of another to the next. */
  public Dimensions joinedWith(int dimension) {
    return new Dimensions(shape, ordered, time, series, dimension);
  }
}
