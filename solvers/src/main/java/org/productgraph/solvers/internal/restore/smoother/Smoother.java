package org.productgraph.solvers.internal.restore.smoother;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.laplacian.AxisOperator;
import org.productgraph.internal.linalg.ConjugateGradient;

/**
 * Solves (mask + A) x = mask y for one sample at a time, without forming A.
 *
 * <p>A is the ridge plus alpha_m L_m along each axis and, if there is a time axis with graph T,
 * (bending T + the sum of cross_m C_m) applied to T x. C_m links the nodes that change together.
 */
public final class Smoother {
  static final int MAX_ITERATIONS = 20_000;

  private final Shape shape;
  private final int time;
  private final List<SparseLaplacian> graphs;
  private final Map<Integer, SparseLaplacian> changeGraphs;
  private final List<AxisOperator> operators = new ArrayList<>();
  private final Map<Integer, AxisOperator> changeOperators = new TreeMap<>();

  /**
   * Prepares the operators.
   *
   * @param time the time axis, or -1
   * @param changeGraphs C_m by axis
   */
  Smoother(List<SparseLaplacian> graphs, int time, Map<Integer, SparseLaplacian> changeGraphs) {
    shape = Shape.of(graphs, Laplacian::size);
    this.time = time;
    this.graphs = graphs;
    this.changeGraphs = changeGraphs;
    graphs.forEach(graph -> operators.add(new AxisOperator(graph, shape, operators.size())));
    changeGraphs.forEach(
        (axis, graph) -> changeOperators.put(axis, new AxisOperator(graph, shape, axis)));
  }

  /** Improves x in place for a sample y with NaN at its gaps, and returns whether it converged. */
  public boolean solve(double[] y, Weights weights, double[] x, double tolerance) {
    return solve(y, weights, x, tolerance, MAX_ITERATIONS);
  }

  public boolean solve(double[] y, Weights weights, double[] x, double tolerance, int steps) {
    double[] diagonal = new double[y.length];
    double[] b = new double[y.length];
    for (int cell = 0; cell < y.length; cell++) {
      boolean gap = Double.isNaN(y[cell]);
      diagonal[cell] = weights.ridge() + (gap ? 0 : 1);
      b[cell] = gap ? 0 : y[cell];
    }
    if (Vectors.largestMagnitude(b) == 0) {
      Arrays.fill(x, 0);
      return true;
    }
    double[] changes = new double[time < 0 ? 0 : y.length];
    return ConjugateGradient.solve(
        (v, out) -> apply(v, out, diagonal, weights, changes),
        preconditioner(diagonal, weights),
        b,
        x,
        tolerance,
        steps);
  }

  private void apply(
      double[] x, double[] out, double[] diagonal, Weights weights, double[] changes) {
    for (int cell = 0; cell < x.length; cell++) {
      out[cell] = diagonal[cell] * x[cell];
    }
    for (int m = 0; m < operators.size(); m++) {
      if (m != time) {
        operators.get(m).addTo(out, weights.alpha(m), x);
      }
    }
    if (time >= 0) {
      Arrays.fill(changes, 0);
      operators.get(time).addTo(changes, 1, x);
      Vectors.add(out, weights.alpha(time), changes);
      operators.get(time).addTo(out, weights.bending(), changes);
      changeOperators.forEach(
          (axis, operator) -> operator.addTo(out, weights.cross(axis), changes));
    }
  }

  /**
   * Solves exactly along time, where a long gap would otherwise take as many steps as it has cells.
   */
  private ConjugateGradient.Operator preconditioner(double[] base, Weights weights) {
    double[][] degrees = new double[graphs.size()][];
    double[][] stiffness = new double[graphs.size()][];
    for (int m = 0; m < degrees.length; m++) {
      degrees[m] = Vectors.scale(graphs.get(m).degrees(), m == time ? 0 : weights.alpha(m));
      SparseLaplacian changes = changeGraphs.get(m);
      stiffness[m] =
          changes != null
              ? Vectors.scale(changes.degrees(), weights.cross(m))
              : Vectors.filled(
                  shape.size(m), m == time ? weights.alpha(m) + 2 * weights.bending() : 0);
    }
    double[] diagonal = shape.outerSum(degrees);
    Vectors.add(diagonal, 1, base);
    return time < 0
        ? ConjugateGradient.dividingBy(diagonal)
        : new Tridiagonal(shape, time, graphs.get(time), shape.outerSum(stiffness), diagonal);
  }
}
