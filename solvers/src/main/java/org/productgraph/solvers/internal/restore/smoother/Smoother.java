package org.productgraph.solvers.internal.restore.smoother;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.laplacian.AxisOperator;
import org.productgraph.internal.linalg.ConjugateGradient;
import org.productgraph.solvers.internal.restore.numerics.Tridiagonal;

/**
 * Solves (mask + A) x = mask y for one sample at a time, without forming A.
 *
 * <p>A is the ridge plus alpha_m L_m along each axis and, if there is a time axis with graph T,
 * (bending T + the sum of cross_m C_m) applied to T x. C_m links the nodes that change together.
 * The ridge of a step of time is in proportion to the time that it stands for, as in a process that
 * forgets at a steady rate.
 */
final class Smoother {

  /** Only a guard: a solve that reaches it is reported as not converged. */
  static final int MAX_ITERATIONS = 20_000;

  private final Shape shape;
  private final int time;
  private final double[] spans;
  private final List<SparseLaplacian> graphs;
  private final List<SparseLaplacian> changeGraphs;
  private final List<AxisOperator> operators = new ArrayList<>();
  private final List<AxisOperator> changeOperators = new ArrayList<>();

  /**
   * Prepares the operators.
   *
   * @param time the last axis if it is time, or -1
   * @param changeGraphs C_m for each axis, and T for time
   * @param spans the time that each node of the last axis stands for, which is 1 for even steps
   */
  Smoother(
      List<SparseLaplacian> graphs, int time, List<SparseLaplacian> changeGraphs, double[] spans) {
    this.spans = spans;
    shape = Shape.of(graphs, Laplacian::size);
    this.time = time;
    this.graphs = graphs;
    this.changeGraphs = changeGraphs;
    for (int m = 0; m < graphs.size(); m++) {
      operators.add(new AxisOperator(graphs.get(m), shape, m));
      changeOperators.add(new AxisOperator(changeGraphs.get(m), shape, m));
    }
  }

  /** Returns about the smoothest values on a graph that agree with some, whose gaps are NaN. */
  static double[] interpolated(SparseLaplacian graph, double[] values) {
    double mean = Arrays.stream(values).filter(Double::isFinite).average().orElse(0);
    double[] x = new double[values.length];
    // So slight a weight leaves the values as they are, and the ridge only settles unlinked nodes.
    new Smoother(
            List.of(graph.edgeCount() > 0 ? graph.normalized() : graph),
            -1,
            List.of(graph),
            new double[] {1})
        .solve(
            Arrays.stream(values).map(value -> value - mean).toArray(),
            new Weights(new double[] {1e-2, 0, 1e-8}),
            x,
            1e-6,
            MAX_ITERATIONS);
    return Arrays.stream(x).map(value -> value + mean).toArray();
  }

  /** Improves x in place for a sample y with NaN at its gaps, and returns whether it converged. */
  boolean solve(double[] y, Weights weights, double[] x, double tolerance, int steps) {
    double[] diagonal = new double[y.length];
    double[] b = new double[y.length];
    for (int cell = 0; cell < y.length; cell++) {
      boolean gap = Double.isNaN(y[cell]);
      diagonal[cell] = weights.ridge() * spans[cell % spans.length] + (gap ? 0 : 1);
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
    if (time >= 0) {
      Arrays.fill(changes, 0);
      operators.get(time).addTo(changes, 1, x);
      Vectors.add(out, weights.alpha(time), changes);
    }
    for (int m = 0; m < operators.size(); m++) {
      if (m != time) {
        operators.get(m).addTo(out, weights.alpha(m), x);
      }
      if (time >= 0) {
        changeOperators.get(m).addTo(out, weights.onChanges(m), changes);
      }
    }
  }

  /** Keeps the diagonal, and the links from each step of time to the next. */
  private ConjugateGradient.Operator preconditioner(double[] base, Weights weights) {
    double[][] degrees = new double[graphs.size()][];
    double[][] stiffness = new double[graphs.size()][];
    for (int m = 0; m < degrees.length; m++) {
      degrees[m] = Vectors.scale(graphs.get(m).degrees(), m == time ? 0 : weights.alpha(m));
      stiffness[m] =
          m == time
              ? Vectors.filled(shape.size(m), weights.alpha(m) + 2 * weights.onChanges(m))
              : Vectors.scale(changeGraphs.get(m).degrees(), weights.onChanges(m));
    }
    double[] diagonal = shape.outerSum(degrees);
    Vectors.add(diagonal, 1, base);
    if (time < 0) {
      return ConjugateGradient.dividingBy(diagonal);
    }
    double[] multiples = shape.outerSum(stiffness);
    double[] ofTime = graphs.get(time).degrees();
    double[] steps = new double[ofTime.length];
    graphs.get(time).forEachEdge((i, j, weight) -> steps[j] += j == i + 1 ? weight : 0);
    double[] links = new double[diagonal.length];
    for (int start = 0; start < diagonal.length; start += steps.length) {
      for (int node = 0; node < steps.length; node++) {
        diagonal[start + node] += multiples[start + node] * ofTime[node];
        links[start + node] = -multiples[start + node] * steps[node];
      }
    }
    return new Tridiagonal(diagonal, links);
  }
}
