package org.productgraph.solvers.internal.likelihood.mle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.linalg.ConjugateGradient;
import org.productgraph.run.Execution;
import org.productgraph.solvers.internal.likelihood.newton.Determinant;
import org.productgraph.solvers.internal.likelihood.newton.EdgeVariables;
import org.productgraph.solvers.internal.likelihood.newton.Eigenbasis;
import org.productgraph.solvers.internal.likelihood.newton.GroundedLaplacian;
import org.productgraph.solvers.internal.likelihood.newton.LogDeterminant;
import org.productgraph.solvers.internal.likelihood.newton.ProjectedNewton;
import org.productgraph.solvers.internal.likelihood.newton.Subset;
import org.productgraph.solvers.internal.likelihood.sparse.PairChoice;

/** The likelihood as a function of some of its variables, with the others held at zero. */
final class Support {
  /** An expected distance below this share of the observed one is rounding. */
  private static final double LEAST_EXPECTED = 1e-8;

  private final List<FactorVariables> factors;
  private final Subset subset;
  private final double[] costs;
  private final List<WeightMap> maps;
  private final List<FactorVariables> regularized;
  private final boolean complete;
  private final Execution execution;

  /**
   * Restricts the likelihood.
   *
   * @param costs those of the variables in the subset
   * @param complete whether the fit starts from complete graphs to keep a symmetry. Every step must
   *     then treat like pairs alike, which neither letting in the worst few nor the sampled {@link
   *     StarCoupling} does
   */
  Support(
      List<FactorVariables> factors,
      Subset subset,
      double[] costs,
      boolean complete,
      Execution execution) {
    this.complete = complete;
    this.factors = factors;
    this.subset = subset;
    this.costs = costs;
    this.execution = execution;
    maps = factors.stream().map(factor -> factor.weights().among(subset)).toList();
    regularized = factors.stream().filter(FactorVariables::isRegularized).toList();
  }

  ProjectedNewton.Point at(double[] x) {
    return new At(x);
  }

  private Determinant determinant(double[] x) {
    int[] nullities = factors.stream().mapToInt(FactorVariables::nullity).toArray();
    if (maps.size() == 1) {
      WeightMap only = maps.get(0);
      GroundedLaplacian grounded =
          new GroundedLaplacian(only.laplacian(x), only.pairs().size(), nullities[0], execution);
      if (grounded.isAccurate()) {
        return grounded;
      }
    }
    List<DMatrixRMaj> matrices =
        maps.stream()
            .map(map -> EdgeVariables.symmetric(map.laplacian(x), map.pairs().size()))
            .toList();
    return new LogDeterminant(Eigenbasis.ofAll(matrices, execution), nullities);
  }

  /** Returns the value of the regularizers, and adds their gradient. */
  private double regularize(double[] x, double[] gradient) {
    double value = 0;
    for (FactorVariables factor : regularized) {
      double[] all = new double[subset.total()];
      value += factor.regularize(subset.spread(x), 1.0 / factor.pairs().size(), all);
      Vectors.add(gradient, 1, subset.of(all));
    }
    return value;
  }

  private final class At implements ProjectedNewton.Point {
    private final double[] x;
    private final Determinant determinant;
    private final double[] regularizers = new double[costs.length];
    private final double value;
    private final List<double[][]> roots = new ArrayList<>();

    At(double[] x) {
      this.x = x;
      determinant = determinant(x);
      value = Vectors.dot(costs, x) - determinant.mean() + regularize(x, regularizers);
    }

    @Override
    public double value() {
      return value;
    }

    @Override
    public double rounding() {
      return determinant.rounding();
    }

    @Override
    public double[] gradient() {
      double[] gradient = new double[costs.length];
      for (int m = 0; m < maps.size(); m++) {
        maps.get(m).addDistances(determinant.covariance(m), gradient);
      }
      for (int k = 0; k < gradient.length; k++) {
        gradient[k] = costs[k] - gradient[k] + regularizers[k];
      }
      return gradient;
    }

    /**
     * A pair's curvature is r^2 / n, for its distance r in {@link Determinant#curvatureRoot}. A
     * whole factor's is that over its rank.
     */
    @Override
    public double[] curvatures() {
      double[] curvatures = new double[costs.length];
      for (int m = 0; m < maps.size(); m++) {
        WeightMap map = maps.get(m);
        map.addDistances(root(m), curvatures);
        if (factors.get(m) instanceof LearnedFactor) {
          square(map.variables(), map.pairs().size(), curvatures);
        } else if (factors.get(m).count() > 0) {
          square(new int[] {map.variables()[0]}, 1, curvatures);
        }
      }
      return curvatures;
    }

    private double[][] root(int axis) {
      while (roots.size() <= axis) {
        roots.add(determinant.curvatureRoot(roots.size()));
      }
      return roots.get(axis);
    }

    private void square(int[] variables, double multiple, double[] roots) {
      for (int k : variables) {
        double root = Math.max(roots[k], LEAST_EXPECTED * costs[k]);
        roots[k] = multiple * root * root;
      }
    }

    /**
     * On too sparse a graph nearly every pair is nearer than expected, and nearly all of them would
     * be pinned again. Only each node's worst are let in, which keeps the products sparse.
     */
    @Override
    public void postpone(double[] slopes, double[] free) {
      for (int m = 0; m < maps.size(); m++) {
        if (!complete && factors.get(m) instanceof LearnedFactor) {
          postpone(maps.get(m), slopes, free);
        }
      }
    }

    private void postpone(WeightMap map, double[] slopes, double[] free) {
      int[] variables = map.variables();
      double[] ranks = new double[variables.length];
      int edges = 0;
      for (int e = 0; e < ranks.length; e++) {
        int k = variables[e];
        ranks[e] = x[k] == 0 && slopes[k] < 0 ? slopes[k] / costs[k] : Double.POSITIVE_INFINITY;
        edges += x[k] > 0 ? 1 : 0;
      }
      BitSet admitted = PairChoice.entrants(map.pairs(), ranks, edges);
      for (int e = 0; e < ranks.length; e++) {
        if (x[variables[e]] == 0 && !admitted.get(e)) {
          free[variables[e]] = 0;
        }
      }
    }

    @Override
    public ConjugateGradient.Operator hessian(Subset variables) {
      List<WeightMap> moved = maps.stream().map(map -> map.among(variables)).toList();
      UnaryOperator<List<double[]>> response =
          determinant.response(moved.stream().map(WeightMap::pairs).toList());
      return (direction, out) -> {
        if (regularized.isEmpty()) {
          Arrays.fill(out, 0);
        } else {
          variables.restrict(this::regularizerCurvature).apply(direction, out);
        }
        List<double[]> falls =
            response.apply(moved.stream().map(map -> map.changes(direction)).toList());
        for (int m = 0; m < moved.size(); m++) {
          moved.get(m).addMeans(falls.get(m), out);
        }
      };
    }

    @Override
    public ConjugateGradient.Operator preconditioner(Subset variables, double[] curvatures) {
      ConjugateGradient.Operator diagonal = ConjugateGradient.dividingBy(curvatures);
      if (complete) {
        return diagonal;
      }
      List<ConjugateGradient.Operator> parts = new ArrayList<>(List.of(diagonal));
      for (int m = 0; m < maps.size(); m++) {
        WeightMap moved = maps.get(m).among(variables);
        if (factors.get(m) instanceof LearnedFactor && moved.pairs().count() > 0) {
          Subset own = new Subset(moved.variables(), variables.size());
          StarCoupling stars = new StarCoupling(moved.pairs(), root(m), own.of(curvatures));
          parts.add(
              (gradient, out) -> {
                double[] step = new double[own.size()];
                stars.apply(own.of(gradient), step);
                System.arraycopy(step, 0, out, own.positions()[0], step.length);
              });
        }
      }
      return (gradient, out) -> parts.forEach(part -> part.apply(gradient, out));
    }

    /**
     * Regularizers give only gradients. Rises and falls are differenced apart, so no weight is
     * negative.
     */
    private void regularizerCurvature(double[] direction, double[] out) {
      Arrays.fill(out, 0);
      double step = 1e-7 / Math.max(Vectors.largestMagnitude(direction), 1e-100);
      for (int sign : new int[] {1, -1}) {
        double[] moved = new double[x.length];
        Arrays.setAll(moved, k -> x[k] + step * Math.max(0, sign * direction[k]));
        double[] change = Vectors.scale(regularizers.clone(), -1);
        regularize(moved, change);
        Vectors.add(out, sign / step, change);
      }
    }
  }
}
