package org.productgraph.baselines.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.linalg.ConjugateGradient;
import org.productgraph.internal.linalg.DenseEigen;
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

  private final int[] sizes;
  private final int[] offsets;
  private final double unit;
  private final double[] costs;
  private final double[] scales;
  private final SolverOptions options;

  KroneckerLasso(List<double[][]> grams, int[] sizes, SolverOptions options) {
    this.sizes = sizes;
    this.options = options;
    offsets = new int[sizes.length + 1];
    for (int m = 0; m < sizes.length; m++) {
      offsets[m + 1] = offsets[m] + sizes[m] * (sizes[m] + 1) / 2;
    }
    unit =
        IntStream.range(0, sizes[0]).mapToDouble(i -> grams.get(0)[i][i]).average().orElseThrow();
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

  /** An off-diagonal variable stands for two entries. */
  private double weight(int axis, int row, int column) {
    return (row == column ? 1.0 : 2.0) / sizes[axis];
  }

  private double[][] triangle(double[] x, int axis) {
    double[][] lower = new double[sizes[axis]][];
    Arrays.setAll(
        lower,
        i ->
            Arrays.copyOfRange(
                x, offsets[axis] + i * (i + 1) / 2, offsets[axis] + (i + 1) * (i + 2) / 2));
    return lower;
  }

  double[] start() {
    return each(
        (m, i, j) ->
            i == j ? 1 / (sizes.length * sizes[m] * costs[offsets[m] + i * (i + 3) / 2]) : 0);
  }

  /** Fits at one penalty for each axis, in the data's units. */
  ProjectedNewton.Result fit(double[] alphas, double[] start) {
    double[] penalties = each((m, i, j) -> i == j ? 0 : weight(m, i, j) * alphas[m] / unit);
    return ProjectedNewton.minimise(
        new ProjectedNewton.Task(At::new, penalties, scales, variable -> true),
        start,
        options.tolerance().orElse(TOLERANCE),
        options.maxIterations().orElse(MAX_ITERATIONS),
        options.execution());
  }

  /** Returns the number of pairs of an axis that are linked. */
  long edges(double[] x, int axis) {
    return Arrays.stream(x, offsets[axis], offsets[axis + 1]).filter(value -> value != 0).count()
        - sizes[axis];
  }

  /**
   * Returns the factors in the data's units, their diagonals shifted to the same lowest eigenvalue.
   */
  List<DMatrixRMaj> precisions(double[] x) {
    List<DMatrixRMaj> factors = matrices(x);
    double[] lowest =
        factors.stream().mapToDouble(factor -> DenseEigen.of(factor).values()[0]).toArray();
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

    At(double[] x) {
      determinant =
          new LogDeterminant(
              Eigenbasis.ofAll(matrices(x), options.execution()), new int[sizes.length]);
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
      return variables.restrict(wholeHessian());
    }

    private ConjugateGradient.Operator wholeHessian() {
      UnaryOperator<List<double[][]>> response = determinant.response();
      return (direction, out) -> {
        List<double[][]> falls =
            response.apply(
                IntStream.range(0, sizes.length).mapToObj(m -> triangle(direction, m)).toList());
        System.arraycopy(
            each((m, i, j) -> weight(m, i, j) * falls.get(m)[i][j]), 0, out, 0, out.length);
      };
    }
  }
}
