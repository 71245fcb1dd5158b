package org.productgraph.solvers.internal.mle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.productgraph.AxisSettings;
import org.productgraph.Settings;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.linalg.ConjugateGradient;
import org.productgraph.problem.SolverOptions;
import org.productgraph.signal.Statistics;
import org.productgraph.solvers.internal.axis.AxisDistances;
import org.productgraph.solvers.internal.newton.EdgeVariables;
import org.productgraph.solvers.internal.newton.Eigenbasis;
import org.productgraph.solvers.internal.newton.LogDeterminant;
import org.productgraph.solvers.internal.newton.ProjectedNewton;

/**
 * Minus twice the log likelihood per cell, as a function of all the factors' variables. A pair's
 * gradient is (z - r) / n, where r is the distance that the model expects.
 */
final class Likelihood {
  private static final double TOLERANCE = 1e-8;
  private static final int MAX_ITERATIONS = 300;

  /** The doubles held per entry of a factor's dense matrix, the optimiser's vectors included. */
  private static final int COPIES = 32;

  final List<FactorVariables> factors;

  /** The number of readings. */
  final double readings;

  private final double unit;
  private final Settings settings;
  private final double[] costs;

  private Likelihood(
      List<FactorVariables> factors, double readings, double unit, Settings settings) {
    this.unit = unit;
    this.factors = factors;
    this.readings = readings;
    this.settings = settings;
    costs =
        factors.stream()
            .flatMapToDouble(
                factor -> Arrays.stream(factor.costs()).map(cost -> cost / factor.pairs().size()))
            .toArray();
  }

  /** Returns the likelihood of the product of some axes, given by their positions. */
  static Likelihood of(
      Statistics statistics, List<Integer> group, Settings settings, DistanceFloor floor) {
    List<AxisSettings> axes = group.stream().map(settings.axes()::get).toList();
    double cells = axes.stream().mapToDouble(axis -> axis.axis().size()).reduce(1, (a, b) -> a * b);
    Memory.require(
        8
            * (6 * cells
                + COPIES
                    * axes.stream().mapToDouble(axis -> Math.pow(axis.axis().size(), 2)).sum()),
        "The likelihood of "
            + Text.sizes(axes.stream().mapToInt(axis -> axis.axis().size()).toArray())
            + " nodes",
        "The method pgl needs far less.");
    KeptReadings kept = new KeptReadings(statistics, group, settings);
    List<AxisDistances> data =
        group.stream()
            .map(
                m ->
                    new AxisDistances(
                        statistics, m, settings.axes().get(m), kept.rules(m), settings.execution()))
            .toList();
    double unit =
        Math.exp(
            data.stream()
                .filter(AxisDistances::hasPairs)
                .mapToDouble(axis -> Math.log(axis.typicalDistance()))
                .average()
                .orElse(0));
    boolean fitScale =
        settings.method().arguments().oneOf("scale", "fitted", "given").equals("fitted");
    List<FactorVariables> factors = new ArrayList<>();
    int offset = 0;
    for (int k = 0; k < axes.size(); k++) {
      int m = group.get(k);
      if (axes.get(k).fixed().isPresent()) {
        factors.add(new FixedFactor(axes.get(k), kept.distances(m), unit, offset, fitScale));
      } else {
        data.get(k).requireVariation();
        factors.add(
            new LearnedFactor(
                statistics, m, axes.get(k), data.get(k), unit, floor, offset, Optional.empty()));
      }
      offset += factors.get(k).count();
    }
    return new Likelihood(factors, kept.readings(), unit, settings);
  }

  /** Returns the likelihood with each axis cut into the clusters that were asked of it. */
  Likelihood clustered(double[] x) {
    List<FactorVariables> cut = new ArrayList<>();
    int offset = 0;
    for (FactorVariables factor : factors) {
      FactorVariables inClusters = factor.clustered(x, offset, settings);
      cut.add(inClusters);
      offset += inClusters.count();
    }
    return new Likelihood(cut, readings, unit, settings);
  }

  List<LearnedFactor> learned() {
    return factors.stream()
        .filter(LearnedFactor.class::isInstance)
        .map(LearnedFactor.class::cast)
        .toList();
  }

  /** Returns what turns the objective into that for weights in the data's own units. */
  double offset() {
    return Math.log(unit)
        * (1
            - factors.stream()
                .mapToDouble(factor -> (double) factor.nullity() / factor.pairs().size())
                .reduce(1, (a, b) -> a * b));
  }

  int count() {
    return costs.length;
  }

  double[] start() {
    double[] x = new double[count()];
    factors.forEach(factor -> factor.start(x, 1.0 / factors.size()));
    return x;
  }

  /**
   * Fits from a start.
   *
   * @param penalties infinity for the variables held at zero, and zero for the others
   * @param rough whether the fit only has to be good enough to compare models
   */
  ProjectedNewton.Result fit(double[] start, double[] penalties, boolean rough) {
    SolverOptions options = settings.solverOptions();
    double tolerance = options.tolerance().orElse(TOLERANCE);
    ProjectedNewton.Task task = new ProjectedNewton.Task(At::new, penalties, costs, false);
    return ProjectedNewton.minimise(
        task,
        start,
        rough
            ? Math.max(
                tolerance,
                Math.min(1e-3, 0.03 / Math.sqrt(readings / factors.get(0).pairs().size())))
            : tolerance,
        options.maxIterations().orElse(MAX_ITERATIONS),
        options.execution());
  }

  private double regularize(double[] x, double[] gradient) {
    return factors.stream()
        .filter(FactorVariables::isRegularized)
        .mapToDouble(factor -> factor.regularize(x, 1.0 / factor.pairs().size(), gradient))
        .sum();
  }

  private final class At implements ProjectedNewton.Point {
    private final double[] x;
    private final LogDeterminant determinant;
    private final double[] regularizers = new double[count()];
    private final double value;
    private double @Nullable [] expected;

    At(double[] x) {
      this.x = x;
      List<DMatrixRMaj> matrices =
          factors.stream()
              .map(
                  factor ->
                      EdgeVariables.symmetric(factor.laplacian(x, false), factor.pairs().size()))
              .toList();
      determinant =
          new LogDeterminant(
              Eigenbasis.ofAll(matrices, settings.execution()),
              factors.stream().mapToInt(FactorVariables::nullity).toArray());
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

    /** Returns r / n. */
    private double[] expected() {
      if (expected == null) {
        expected = new double[count()];
        for (int m = 0; m < factors.size(); m++) {
          factors
              .get(m)
              .distances(determinant.covariance(m), 1.0 / factors.get(m).pairs().size(), expected);
        }
      }
      return expected;
    }

    @Override
    public double[] gradient() {
      double[] gradient = costs.clone();
      Vectors.add(gradient, -1, expected());
      Vectors.add(gradient, 1, regularizers);
      return gradient;
    }

    /**
     * With one axis the Hessian's diagonal is exactly r^2 / n; a whole factor's is that over its
     * rank.
     */
    @Override
    public double[] curvatures() {
      double[] curvatures = expected().clone();
      for (FactorVariables factor : factors) {
        EdgeVariables pairs = factor.pairs();
        double multiple = factor.count() == pairs.count() ? pairs.size() : 1;
        IntStream.range(pairs.offset(), pairs.offset() + factor.count())
            .forEach(
                k ->
                    curvatures[k] =
                        multiple * Math.pow(Math.max(curvatures[k], 1e-8 * costs[k]), 2));
      }
      return curvatures;
    }

    @Override
    public ConjugateGradient.Operator hessian() {
      UnaryOperator<List<double[][]>> response = determinant.response();
      return (direction, out) -> {
        List<double[][]> falls =
            response.apply(
                factors.stream().map(factor -> factor.laplacian(direction, true)).toList());
        for (int m = 0; m < factors.size(); m++) {
          factors.get(m).distances(falls.get(m), 1.0 / factors.get(m).pairs().size(), out);
        }
        if (factors.stream().anyMatch(FactorVariables::isRegularized)) {
          addRegularizerCurvature(direction, out);
        }
      };
    }

    /**
     * Regularizers give only gradients. Rises and falls are differenced apart, so no weight is
     * negative.
     */
    private void addRegularizerCurvature(double[] direction, double[] out) {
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
