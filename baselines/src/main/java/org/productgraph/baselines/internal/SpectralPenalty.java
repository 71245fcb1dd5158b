package org.productgraph.baselines.internal;

import java.util.Arrays;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.linalg.ConjugateGradient;
import org.productgraph.run.Execution;
import org.productgraph.solvers.internal.likelihood.newton.EdgeVariables;
import org.productgraph.solvers.internal.likelihood.newton.Eigenbasis;
import org.productgraph.solvers.internal.likelihood.newton.ProjectedNewton;
import org.productgraph.solvers.internal.likelihood.newton.Subset;

/**
 * SGL's objective per node, at the best eigenpairs for a given L. Its K lowest eigenvalues d cost
 * beta d^2 / 2; each other costs -log lambda + beta (d - lambda)^2 / 2 at lambda = (d + sqrt(d^2 +
 * 4 / beta)) / 2.
 */
final class SpectralPenalty implements ProjectedNewton.Point {
  private final EdgeVariables edges;
  private final double[] costs;
  private final int components;
  private final double beta;
  private final Eigenbasis basis;
  private final double[] slopes;
  private final double[] bends;
  private final double value;

  SpectralPenalty(
      EdgeVariables edges,
      double[] x,
      double[] costs,
      int components,
      double beta,
      Execution execution) {
    this.edges = edges;
    this.costs = costs;
    this.components = components;
    this.beta = beta;
    int n = edges.size();
    basis = new Eigenbasis(EdgeVariables.symmetric(edges.laplacian(x), n), execution);
    slopes = new double[n];
    bends = new double[n];
    double sum = 0;
    for (int k = 0; k < n; k++) {
      double d = basis.values()[k];
      double lambda = k < components ? 0 : (d + Math.sqrt(d * d + 4 / beta)) / 2;
      sum += beta / 2 * (d - lambda) * (d - lambda) - (k < components ? 0 : Math.log(lambda));
      slopes[k] = k < components ? beta * d : -1 / lambda;
      bends[k] = 1 / (lambda * lambda + 1 / beta);
    }
    value = Vectors.dot(costs, x) + sum / n;
  }

  @Override
  public double value() {
    return value;
  }

  @Override
  public double[] gradient() {
    double[] gradient = distances(slopes);
    Vectors.add(gradient, 1, costs);
    return gradient;
  }

  private double[] distances(double[] diagonal) {
    double[] distances = new double[costs.length];
    edges.distances(basis.compose(diagonal), 1.0 / edges.size(), distances);
    return distances;
  }

  @Override
  public double[] curvatures() {
    double[] roots = distances(Arrays.stream(bends).map(Math::sqrt).toArray());
    return Arrays.stream(roots).map(root -> edges.size() * root * root).toArray();
  }

  /** Turning a low eigenvector towards the others has negative curvature, which is left out. */
  @Override
  public ConjugateGradient.Operator hessian(Subset variables) {
    return variables.restrict(wholeHessian());
  }

  private ConjugateGradient.Operator wholeHessian() {
    double[] d = basis.values();
    return (direction, out) -> {
      double[][] change = basis.into(edges.laplacian(direction));
      for (int a = 0; a < d.length; a++) {
        for (int b = 0; b <= a; b++) {
          change[a][b] *= curvature(a, b);
        }
      }
      edges.distances(basis.outOf(change), 1.0 / d.length, out);
    };
  }

  /** Returns the divided difference of the slopes of two eigenvalues, where a is not below b. */
  private double curvature(int a, int b) {
    if (a < components) {
      return beta;
    }
    if (b < components) {
      return 0;
    }
    double[] d = basis.values();
    boolean close = d[a] - d[b] <= 1e-6 * Math.abs(d[a]);
    return close ? bends[a] : (slopes[a] - slopes[b]) / (d[a] - d[b]);
  }
}
