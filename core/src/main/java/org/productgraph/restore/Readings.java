package org.productgraph.restore;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.productgraph.internal.Require;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Vectors;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;

/**
 * One array of values with NaN at its gaps, and what its dimensions stand for. Immutable.
 *
 * <p>Dimension 0 holds the samples, even if there is only one. The others are the axes, which a
 * model gets in an order that does not depend on the user's. Cells are numbered last dimension
 * fastest.
 *
 * @since 0.3.0
 */
public final class Readings {
  /** The dimension of a role that none has. It behaves as a dimension of one node. */
  public static final int NONE = -1;

  private final List<Axis> dimensions;
  private final Shape shape;
  private final double[] values;
  private final int series;
  private final List<Integer> ordered;

  /** Those of the dimensions whose steps are uneven. */
  private final Map<Integer, double[]> positions;

  private Readings(
      List<Axis> dimensions,
      double[] values,
      int series,
      List<Integer> ordered,
      Map<Integer, double[]> positions) {
    this.positions = positions;
    this.dimensions = List.copyOf(dimensions);
    this.values = values;
    this.series = series;
    this.ordered = List.copyOf(ordered);
    shape = Shape.of(dimensions, Axis::size);
  }

  /**
   * Returns readings whose dimensions have no roles.
   *
   * @throws InvalidInputException if there is no dimension, or too many cells for an array
   */
  public static Readings of(List<Axis> dimensions, IntToDoubleFunction valueOfCell) {
    double[] values = new double[Shape.of(dimensions, Axis::size).cells()];
    Arrays.setAll(values, valueOfCell);
    return new Readings(dimensions, values, NONE, List.of(), Map.of());
  }

  /** Returns other values in the same dimensions, with the same roles. */
  public Readings withValues(IntToDoubleFunction valueOfCell) {
    return new Readings(dimensions, of(dimensions, valueOfCell).values, series, ordered, positions);
  }

  /**
   * Returns these readings with another dimension of {@link #series} and other {@link #ordered}
   * ones.
   *
   * @throws InvalidInputException if one of them does not exist
   */
  public Readings withRoles(int series, List<Integer> ordered) {
    int count = dimensions.size();
    Require.that(
        series >= NONE && series < count && ordered.stream().allMatch(d -> d >= 0 && d < count),
        "The dimensions of these readings are numbered from 0 to %d.",
        count - 1);
    return new Readings(dimensions, values, series, ordered, positions);
  }

  /**
   * Returns these readings with the nodes of a dimension at some {@link #position}s, in any unit.
   *
   * @throws InvalidInputException unless there is one for each node, and they are finite and rise
   */
  public Readings withPositions(int dimension, double[] given) {
    double[] steps =
        IntStream.range(1, given.length).mapToDouble(k -> given[k] - given[k - 1]).toArray();
    Require.that(
        given.length == size(dimension)
            && Arrays.stream(steps).allMatch(step -> step > 0 && Double.isFinite(step)),
        "Axis '%s' needs %,d finite positions, each above the one before.",
        dimensions.get(dimension).name(),
        size(dimension));
    double usual = steps.length == 0 ? 1 : Vectors.select(steps, (steps.length - 1) / 2);
    Map<Integer, double[]> all = new HashMap<>(positions);
    all.put(dimension, Arrays.stream(given).map(at -> (at - given[0]) / usual).toArray());
    return new Readings(dimensions, values, series, ordered, all);
  }

  /**
   * Returns how far a node of an ordered dimension lies from the first, in median steps. That is
   * its number unless the steps are uneven.
   */
  public double position(int dimension, int node) {
    double[] uneven = positions.get(dimension);
    return uneven == null ? node : uneven[node];
  }

  /** Returns the samples, and then the axes. */
  public List<Axis> dimensions() {
    return dimensions;
  }

  /** Returns the dimension whose nodes are the sensors, each with its own level, or NONE. */
  public int series() {
    return series;
  }

  /** Returns the dimensions whose successive nodes are alike. The first is {@link #time}. */
  public List<Integer> ordered() {
    return ordered;
  }

  /** Returns the dimension along which gaps are bridged, or NONE. */
  public int time() {
    return ordered.isEmpty() ? NONE : ordered.get(0);
  }

  /** Returns the number of cells. */
  public int cells() {
    return values.length;
  }

  /** Returns the value of a cell, which is NaN for a gap. */
  public double get(int cell) {
    return values[cell];
  }

  /** Returns a copy of all values. */
  public double[] values() {
    return values.clone();
  }

  /** Returns the number of nodes of a dimension. */
  public int size(int dimension) {
    return dimension == NONE ? 1 : shape.size(dimension);
  }

  /** Returns how many cells lie between one node of a dimension and the next. */
  public int stride(int dimension) {
    return dimension == NONE ? values.length : shape.stride(dimension);
  }

  /** Returns the node of a dimension that a cell belongs to. */
  public int node(int cell, int dimension) {
    return dimension == NONE ? 0 : shape.coordinate(cell, dimension);
  }

  /** Returns the number of fibres, which are the lines of cells along a dimension. */
  public int fibres(int dimension) {
    return values.length / size(dimension);
  }

  /** Returns the cell at a node of one of the fibres along a dimension. */
  public int cell(int dimension, int fibre, int node) {
    return dimension == NONE
        ? fibre
        : shape.fibreStart(dimension, fibre) + node * shape.stride(dimension);
  }
}
