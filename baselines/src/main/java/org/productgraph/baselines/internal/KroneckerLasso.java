package org.productgraph.baselines.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.linalg.ConjugateGradient;
import org.productgraph.internal.linalg.DenseEigen;
import org.productgraph.problem.Convergence;
import org.productgraph.problem.SolverOptions;
import org.productgraph.solvers.internal.likelihood.newton.EdgeVariables;
import org.productgraph.solvers.internal.likelihood.newton.Eigenbasis;
import org.productgraph.solvers.internal.likelihood.newton.LogDeterminant;
import org.productgraph.solvers.internal.likelihood.newton.ProjectedNewton;
import org.productgraph.solvers.internal.likelihood.newton.Subset;

/**
 * The bigraphical lasso for any number of axes (Kalaitzis, Lafferty, Lawrence and Zhou 2013):
 * minimise the sum over axes of (tr(A G) + alpha |off-diagonal of A|_1) / n, less the log
 * determinant of the Kronecker sum over its size. With one axis it is the graphical lasso. The
 * variables are the lower triangles, row by row, in a unit that makes the mean variance 1.
 */
final class KroneckerLasso {
  private static final double TOLERANCE = 1e-8;
  private static final int MAX_ITERATIONS = 300;

  /**
   * A relaxed problem only supplies a start. Each of Newton's steps about squares the gap, so two
   * lead from this to the tolerance.
   */
  private static final double RELAXED_TOLERANCE = 1e-2;

  /**
   * Each relaxed problem has this share of the knee of the one before. A Newton step can double an
   * eigenvalue that is too low, so two steps make up for a knee that was lowered too far.
   */
  private static final double KNEE_SHARE = 0.25;

  private final int[] sizes;
  private final int[] offsets;
  private final double readings;
  private final double unit;
  private final double[] weights;
  private final double[] costs;
  private final double[] scales;
  private final SolverOptions options;

  KroneckerLasso(List<double[][]> grams, int[] sizes, double readings, SolverOptions options) {
    this.readings = readings;
    this.sizes = sizes;
    this.options = options;
    offsets = new int[sizes.length + 1];
    for (int m = 0; m < sizes.length; m++) {
      offsets[m + 1] = offsets[m] + sizes[m] * (sizes[m] + 1) / 2;
    }
    unit =
        IntStream.range(0, sizes[0]).mapToDouble(i -> grams.get(0)[i][i]).average().orElseThrow();
    weights = each(this::weight);
    costs = each((m, i, j) -> weight(m, i, j) * grams.get(m)[i][j] / unit);
    scales =
        each(
            (m, i, j) ->
                weight(m, i, j)
                    * Math.sqrt(grams.get(m)[i][i] / unit * (grams.get(m)[j][j] / unit)));
  }

  private interface Entry {
    double at(int axis, int row, int column);
  }

  private double[] each(Entry entry) {
    double[] values = new double[offsets[sizes.length]];
    for (int m = 0, k = 0; m < sizes.length; m++) {
      for (int i = 0; i < sizes[m]; i++) {
        for (int j = 0; j <= i; j++) {
          values[k++] = entry.at(m, i, j);
        }
      }
    }
    return values;
  }

  private int index(int axis, int row, int column) {
    return offsets[axis] + row * (row + 1) / 2 + column;
  }

  /** An off-diagonal variable stands for two entries. */
  private double weight(int axis, int row, int column) {
    return (row == column ? 1.0 : 2.0) / sizes[axis];
  }

  private double[][] triangle(double[] x, int axis) {
    double[][] lower = new double[sizes[axis]][];
    Arrays.setAll(lower, i -> Arrays.copyOfRange(x, index(axis, i, 0), index(axis, i + 1, 0)));
    return lower;
  }

  double[] start() {
    return each((m, i, j) -> i == j ? 1 / (sizes.length * sizes[m] * costs[index(m, i, i)]) : 0);
  }

  /** Returns the tolerance of a result. */
  double precise() {
    return options.tolerance().orElse(TOLERANCE);
  }

  /**
   * Returns a tolerance that is enough to compare penalties. The gap is a misfit of correlations,
   * and this is a tenth of their standard error, which is 1 / sqrt(fibres).
   */
  double rough() {
    double fibres = readings / Arrays.stream(sizes).min().orElseThrow();
    return Math.max(precise(), 0.1 / Math.sqrt(fibres));
  }

  /** Fits at one penalty for each axis, in the data's units. */
  ProjectedNewton.Result fit(double[] alphas, double[] start, double tolerance) {
    double[] penalties = each((m, i, j) -> i == j ? 0 : weight(m, i, j) * alphas[m] / unit);
    return minimise(penalties, start, tolerance);
  }

  /**
   * Fits the edges of x again, all but unshrunken. With few fibres or identical nodes, the
   * likelihood alone may have no maximum. So each entry keeps a penalty that is worth one fibre,
   * like the prior from which the BIC follows.
   */
  ProjectedNewton.Result refit(double[] x, double tolerance) {
    double[] penalties =
        each((m, i, j) -> i == j ? 0 : scales[index(m, i, j)] * sizes[m] / readings);
    for (int k = 0; k < x.length; k++) {
      if (x[k] == 0 && penalties[k] > 0) {
        penalties[k] = Double.POSITIVE_INFINITY;
      }
    }
    return minimise(penalties, x, tolerance);
  }

  /**
   * Returns the variables of a refit without the edges that gain less than the BIC charges. An
   * edge's gain is about half its curvature times its square, for each reading. The curvature is
   * highest if no other entry can make up for the edge, and lowest if all can. A sparse model lies
   * between those bounds, so it takes their geometric mean.
   */
  double[] pruned(ProjectedNewton.Result refit) {
    double[] x = refit.x();
    double[] highest = refit.point().curvatures();
    List<double[][]> roots =
        refit.point() instanceof At at
            ? IntStream.range(0, sizes.length)
                .mapToObj(at.determinant::inverseCurvatureRoot)
                .toList()
            : List.<double[][]>of(triangle(x, 0));
    return each(
        (m, i, j) -> {
          int k = index(m, i, j);
          double lowest = weights[k] / (roots.get(m)[i][i] * roots.get(m)[j][j]);
          double gain = readings * Math.sqrt(lowest * highest[k]) * x[k] * x[k] / 2;
          return i == j || gain > charge(m) ? x[k] : 0;
        });
  }

  /** Returns minus twice the log likelihood of a fit, plus the charges for its edges. */
  double bic(ProjectedNewton.Result fit) {
    return readings * fit.point().value()
        + IntStream.range(0, sizes.length).mapToDouble(m -> edges(fit.x(), m) * charge(m)).sum();
  }

  /**
   * An edge is charged the logarithm of the fibres that it rests on, and of the n^2 places in which
   * it was sought. That is the extended BIC (Foygel and Drton 2010); the plain one lets a fixed
   * share of all pairs pass by chance.
   */
  private double charge(int axis) {
    return Math.log(readings / sizes[axis]) + 2 * Math.log(sizes[axis]);
  }

  /**
   * With several axes, the lowest eigenvalue of the sum is one of very many, so the log determinant
   * hardly resists its fall. Newton's steps would run into the edge of the domain, and creep along
   * it. So they first solve relaxed problems that have no edge, with ever lower knees in the
   * logarithm, until the solution lies above the knee, where the two problems are the same.
   *
   * @param start need not be positive definite
   */
  private ProjectedNewton.Result minimise(double[] penalties, double[] start, double tolerance) {
    if (sizes.length == 1) {
      int limit = options.maxIterations().orElse(MAX_ITERATIONS);
      return new GraphicalLasso(sizes[0], costs, scales, limit, options.execution())
          .minimise(penalties, start, tolerance);
    }
    List<Double> history = new ArrayList<>();
    double[] x = start;
    double lowest = lowestEigenvalue(x);
    double knee = lowest > 0 ? lowest : lowestEigenvalue(start());
    ProjectedNewton.Result relaxed;
    do {
      knee *= KNEE_SHARE;
      relaxed = descend(penalties, x, knee, Math.max(tolerance, RELAXED_TOLERANCE), history);
      x = relaxed.x();
      lowest = lowestEigenvalue(x);
    } while (lowest < knee && relaxed.convergence().status().isSuccess());
    return descend(penalties, raised(x, Math.max(0, knee - lowest)), 0, tolerance, history);
  }

  /** Takes the steps that the history leaves of the limit, and adds them to it. */
  private ProjectedNewton.Result descend(
      double[] penalties, double[] start, double knee, double tolerance, List<Double> history) {
    ProjectedNewton.Result fit =
        ProjectedNewton.minimise(
            new ProjectedNewton.Task(x -> new At(x, knee), penalties, scales, variable -> true),
            start,
            tolerance,
            options.maxIterations().orElse(MAX_ITERATIONS) - history.size(),
            options.execution());
    Convergence last = fit.convergence();
    history.addAll(last.history());
    return new ProjectedNewton.Result(
        fit.x(),
        fit.point(),
        new Convergence(last.status(), history.size(), last.objective(), last.gap(), history));
  }

  /** Returns the variables with every eigenvalue of the sum raised by an amount. */
  private double[] raised(double[] x, double amount) {
    return each((m, i, j) -> x[index(m, i, j)] + (i == j ? amount / sizes.length : 0));
  }

  private double lowestEigenvalue(double[] x) {
    return Vectors.sum(lowestEigenvalues(matrices(x)));
  }

  private static double[] lowestEigenvalues(List<DMatrixRMaj> factors) {
    return factors.stream().mapToDouble(factor -> DenseEigen.of(factor).values()[0]).toArray();
  }

  /** Returns the number of pairs that are linked. */
  long edges(double[] x) {
    return IntStream.range(0, sizes.length).mapToLong(m -> edges(x, m)).sum();
  }

  private long edges(double[] x, int axis) {
    return Arrays.stream(x, offsets[axis], offsets[axis + 1]).filter(value -> value != 0).count()
        - sizes[axis];
  }

  /**
   * Returns the factors in the data's units, their diagonals shifted to the same lowest eigenvalue.
   */
  List<DMatrixRMaj> precisions(double[] x) {
    List<DMatrixRMaj> factors = matrices(x);
    double[] lowest = sizes.length == 1 ? new double[1] : lowestEigenvalues(factors);
    for (int m = 0; m < sizes.length; m++) {
      for (int i = 0; i < sizes[m]; i++) {
        factors.get(m).add(i, i, Vectors.sum(lowest) / sizes.length - lowest[m]);
      }
      CommonOps_DDRM.divide(factors.get(m), unit);
    }
    return factors;
  }

  private List<DMatrixRMaj> matrices(double[] x) {
    return IntStream.range(0, sizes.length)
        .mapToObj(m -> EdgeVariables.symmetric(triangle(x, m), sizes[m]))
        .toList();
  }

  private final class At implements ProjectedNewton.Point {
    private final LogDeterminant determinant;
    private final double value;

    At(double[] x, double knee) {
      determinant =
          new LogDeterminant(
              Eigenbasis.ofAll(matrices(x), options.execution()), new int[sizes.length], knee);
      value = Vectors.dot(costs, x) - determinant.mean();
    }

    private List<double[][]> covariances() {
      return IntStream.range(0, sizes.length).mapToObj(determinant::covariance).toList();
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
      List<double[][]> model = covariances();
      double[] gradient = each((m, i, j) -> -weight(m, i, j) * model.get(m)[i][j]);
      Vectors.add(gradient, 1, costs);
      return gradient;
    }

    @Override
    public double[] curvatures() {
      List<double[][]> model = covariances();
      return each((m, i, j) -> weight(m, i, j) * model.get(m)[i][i] * model.get(m)[j][j]);
    }

    @Override
    public ConjugateGradient.Operator hessian(Subset variables) {
      UnaryOperator<List<double[][]>> response = determinant.response();
      return variables.restrict(
          (direction, out) -> {
            double[] falls = mapped(response, direction);
            Arrays.setAll(out, k -> weights[k] * falls[k]);
          });
    }

    /**
     * The Hessian's condition is the square of the covariance's, which its diagonal leaves as it
     * is. The inverse of the whole Hessian is known, and its part among the variables serves.
     */
    @Override
    public ConjugateGradient.Operator preconditioner(Subset variables, double[] curvatures) {
      UnaryOperator<List<double[][]>> inverse = determinant.inverseResponse();
      return variables.restrict(
          (gradient, out) -> {
            double[] falls = new double[gradient.length];
            Arrays.setAll(falls, k -> gradient[k] / weights[k]);
            System.arraycopy(mapped(inverse, falls), 0, out, 0, out.length);
          });
    }

    private double[] mapped(UnaryOperator<List<double[][]>> map, double[] x) {
      List<double[][]> images =
          map.apply(IntStream.range(0, sizes.length).mapToObj(m -> triangle(x, m)).toList());
      return each((m, i, j) -> images.get(m)[i][j]);
    }
  }
}
