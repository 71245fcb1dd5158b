package org.productgraph.solvers.internal.graph.convex;

import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.problem.EdgeWeights;
import org.productgraph.problem.Objective;
import org.productgraph.problem.Problem;
import org.productgraph.problem.Structure;
import org.productgraph.run.InvalidInputException;

/**
 * A problem's value, gradient g and optimality gap at some weights, computed from the weights
 * alone.
 *
 * <p>Under a trace constraint the gap is the sum of w (g - min g), which bounds the distance to the
 * optimal value, over half the sum of w times the size of the gradient's nonlinear part; for the
 * Frobenius term that is beta |L|_F^2. Without one it is the largest violation of the optimality
 * conditions, relative to the terms of that pair's gradient.
 */
public final class Evaluation {
  /** The gap to stop at: about the square root of a double's precision. */
  public static final double DEFAULT_TOLERANCE = 1e-8;

  final double[] weights;
  final double[] gradient;

  /** The derivative of the degree terms at each node. */
  final double[] slopes;

  final double value;

  private final Candidates pairs;
  private final boolean traced;
  private final double[] nonlinear;

  /** What is added to each pair's scale for terms whose own parts may cancel unseen. */
  private double opaqueScale;

  Evaluation(Problem problem, Candidates pairs, double[] weights) {
    this.pairs = pairs;
    this.weights = weights;
    traced = problem.trace().isPresent();
    gradient = new double[weights.length];
    nonlinear = new double[weights.length];
    slopes = new double[pairs.size];
    EdgeWeights point = pairs.at(weights);
    double sum = addStructured(problem.declaredStructure(), point);
    for (Objective term : problem.objectives()) {
      if (term.structure().isEmpty() && Double.isFinite(sum)) {
        sum += addOpaque(term, point);
      }
    }
    value = sum;
  }

  private double addStructured(Structure form, EdgeWeights point) {
    double sum = form.constant();
    for (int node = 0; node < slopes.length; node++) {
      if (point.isListed(node)) {
        sum += form.degreeTerm().value(point.degree(node));
        slopes[node] = form.degreeTerm().slope(point.degree(node));
        if (Double.isNaN(sum) || Double.isNaN(slopes[node])) {
          throw new InvalidInputException(
              Text.format(
                  "A term in the degrees gives NaN at a degree of %s.", point.degree(node)));
        }
      }
    }
    double a = form.squaredWeights();
    for (int e = 0; e < weights.length; e++) {
      double first = slopes[pairs.sources[e]];
      double second = slopes[pairs.targets[e]];
      sum += weights[e] * (pairs.costs[e] + a * weights[e]);
      gradient[e] = pairs.costs[e] + (2 * a * weights[e] + first + second);
      nonlinear[e] = 2 * a * weights[e] + Math.abs(first) + Math.abs(second);
    }
    return sum;
  }

  private double addOpaque(Objective term, EdgeWeights point) {
    double termValue = term.value(point);
    Require.that(
        termValue > Double.NEGATIVE_INFINITY,
        "The term '%s' returned %s as its value.",
        term.name(),
        termValue);
    if (Double.isFinite(termValue)) {
      double[] part = new double[weights.length];
      term.addGradient(point, part);
      double sum = Vectors.sum(part);
      Require.that(
          Double.isFinite(sum), "The term '%s' returned %s as a gradient.", term.name(), sum);
      for (int e = 0; e < part.length; e++) {
        gradient[e] += part[e];
        nonlinear[e] += Math.abs(part[e]);
        opaqueScale += Math.abs(part[e]) / part.length;
      }
    }
    return termValue;
  }

  double lowestGradient() {
    double lowest = Double.POSITIVE_INFINITY;
    for (double slope : gradient) {
      lowest = Math.min(lowest, slope);
    }
    return lowest;
  }

  /** Returns the gap if no pair but the candidates can have weight. */
  double gap() {
    return traced ? gapAbove(lowestGradient()) : violation();
  }

  /** Returns the gap under a trace constraint, given the lowest gradient of all pairs. */
  double gapAbove(double lowest) {
    double excess = 0;
    double scale = 0;
    double linear = 0;
    for (int e = 0; e < weights.length; e++) {
      if (weights[e] > 0) {
        excess += weights[e] * (gradient[e] - lowest);
        scale += weights[e] * nonlinear[e] / 2;
        linear += weights[e] * Math.abs(pairs.costs[e]);
      }
    }
    return bounded(excess == 0 ? 0 : excess / (scale > 0 ? scale : linear));
  }

  private double violation() {
    double worst = 0;
    for (int e = 0; e < weights.length; e++) {
      double excess = weights[e] > 0 ? Math.abs(gradient[e]) : -gradient[e];
      if (!(excess <= 0)) {
        worst = Math.max(worst, excess / (Math.abs(pairs.costs[e]) + nonlinear[e] + opaqueScale));
      }
    }
    return bounded(worst);
  }

  /** Outside the objective's domain the gap is as large as a number can be, not NaN. */
  private double bounded(double gap) {
    return Double.isFinite(gap) && Double.isFinite(value) ? gap : Double.MAX_VALUE;
  }
}
