package org.productgraph.solvers.internal.likelihood.newton;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Vectors;

/**
 * The log determinant of a Kronecker sum and its derivatives, from the factors'
 * eigendecompositions. Matrices are passed as lower triangles.
 */
public final class LogDeterminant implements Determinant {
  private final List<Eigenbasis> bases;
  private final Shape shape;

  /** The logarithm's slope at each eigenvalue of the sum, and zero for those that are left out. */
  private final double[] inverses;

  /** Minus its second derivative there. */
  private final double[] squares;

  private final double mean;
  private final double meanRounding;
  private final int[] nullities;
  private @Nullable List<double[][]> kernels;

  /**
   * Evaluates at some factors.
   *
   * @param nullities how many of each factor's lowest eigenvalues are zero by construction; sums of
   *     those alone are left out, which gives the pseudo-determinant of a Laplacian
   */
  public LogDeterminant(List<Eigenbasis> bases, int[] nullities) {
    this(bases, nullities, 0);
  }

  /**
   * Evaluates with a logarithm that continues below a knee as its Taylor parabola (Owen 2001). With
   * a positive knee, the result is concave and finite for all symmetric factors.
   */
  public LogDeterminant(List<Eigenbasis> bases, int[] nullities, double knee) {
    this.bases = bases;
    this.nullities = nullities;
    shape = Shape.of(bases, basis -> basis.values().length);
    double[][] regular = new double[nullities.length][];
    for (int m = 0; m < nullities.length; m++) {
      Arrays.fill(bases.get(m).values(), 0, nullities[m], 0);
      regular[m] = Vectors.filled(shape.size(m), 1);
      Arrays.fill(regular[m], 0, nullities[m], 0);
    }
    double[] counted = shape.outerSum(regular);
    inverses = shape.outerSum(bases.stream().map(Eigenbasis::values).toArray(double[][]::new));
    double rounding = 1e-15 * inverses[inverses.length - 1];
    squares = new double[inverses.length];
    double sum = 0;
    for (int k = 0; k < inverses.length; k++) {
      double eigenvalue = inverses[k];
      if (counted[k] == 0) {
        inverses[k] = 0;
      } else if (knee > 0 && eigenvalue < knee) {
        double below = 1 - eigenvalue / knee;
        sum += Math.log(knee) - below - below * below / 2;
        inverses[k] = (1 + below) / knee;
        squares[k] = 1 / (knee * knee);
      } else {
        sum += eigenvalue > rounding ? Math.log(eigenvalue) : Double.NEGATIVE_INFINITY;
        inverses[k] = 1 / eigenvalue;
        squares[k] = inverses[k] * inverses[k];
      }
    }
    mean = sum / inverses.length;
    meanRounding = rounding * Vectors.sum(inverses) / inverses.length;
  }

  @Override
  public double mean() {
    return mean;
  }

  /**
   * Each eigenvalue is off by a few units in the last place of the largest, which matters when
   * near-identical nodes make one weight huge.
   */
  @Override
  public double rounding() {
    return meanRounding;
  }

  @Override
  public double[][] covariance(int axis) {
    return bases.get(axis).compose(marginal(axis, inverses));
  }

  /**
   * The root mean square of the inverses bounds the curvature from above. Their mean would fall far
   * short where a few of the other axes' eigenvalues are much lower than the rest.
   */
  @Override
  public double[][] curvatureRoot(int axis) {
    return bases.get(axis).compose(roots(axis).toArray());
  }

  /** Returns the inverse of {@link #curvatureRoot}. No factor may have a null space. */
  public double[][] inverseCurvatureRoot(int axis) {
    return bases.get(axis).compose(roots(axis).map(root -> 1 / root).toArray());
  }

  private DoubleStream roots(int axis) {
    return Arrays.stream(marginal(axis, squares)).map(Math::sqrt);
  }

  /** Returns, for each eigenvalue of a factor, the mean over the sum's that contain it. */
  private double[] marginal(int axis, double[] values) {
    return Vectors.scale(shape.sumsAlong(axis, values), 1.0 / shape.fibres(axis));
  }

  /** Returns the map from changes of the factors to the fall of each {@link #covariance}. */
  public UnaryOperator<List<double[][]>> response() {
    return changes -> {
      List<double[][]> rotated = forEachAxis(m -> bases.get(m).into(changes.get(m)));
      respond(rotated);
      return forEachAxis(m -> bases.get(m).outOf(rotated.get(m)));
    };
  }

  /**
   * Returns the inverse of {@link #response()}, but for the way in which the axes' eigenvalues act
   * on each other. With one axis it is exact. No factor may have a null space.
   */
  public UnaryOperator<List<double[][]>> inverseResponse() {
    List<double[]> diagonals = forEachAxis(m -> marginal(m, squares));
    return falls -> forEachAxis(m -> changeFor(m, falls.get(m), diagonals.get(m)));
  }

  private double[][] changeFor(int axis, double[][] fall, double[] diagonal) {
    double[][] kernel = kernels().get(axis);
    double[][] change = bases.get(axis).into(fall);
    for (int a = 0; a < kernel.length; a++) {
      for (int b = 0; b < a; b++) {
        change[a][b] /= kernel[a][b];
      }
      change[a][a] /= diagonal[a];
    }
    return bases.get(axis).outOf(change);
  }

  @Override
  public UnaryOperator<List<double[]>> response(List<EdgeVariables> pairs) {
    List<EdgeProducts> products =
        forEachAxis(m -> new EdgeProducts(pairs.get(m), bases.get(m).matrix()));
    return changes -> {
      List<double[][]> rotated =
          forEachAxis(
              m ->
                  bases
                      .get(m)
                      .matrix()
                      .lowerTransposeTimes(products.get(m).laplacianTimes(changes.get(m))));
      respond(rotated);
      return forEachAxis(
          m -> products.get(m).distances(bases.get(m).matrix().transposeAfter(rotated.get(m))));
    };
  }

  private <T> List<T> forEachAxis(IntFunction<T> work) {
    return IntStream.range(0, shape.axes()).mapToObj(work).toList();
  }

  /** Turns changes of the factors into falls of the covariances, both in the eigenbases. */
  private void respond(List<double[][]> changes) {
    double[][] diagonals = new double[shape.axes()][];
    for (int m = 0; m < diagonals.length; m++) {
      double[][] change = changes.get(m);
      diagonals[m] = new double[shape.size(m)];
      Arrays.setAll(diagonals[m], a -> change[a][a]);
    }
    double[] shifts = shape.outerSum(diagonals);
    for (int k = 0; k < shifts.length; k++) {
      shifts[k] *= squares[k];
    }
    for (int m = 0; m < diagonals.length; m++) {
      respond(m, changes.get(m), kernels().get(m), shifts);
    }
  }

  /**
   * Off the diagonal each axis answers only its own change; on it, the shift of every eigenvalue.
   */
  private void respond(int axis, double[][] change, double[][] kernel, double[] shifts) {
    double[] diagonal = shape.sumsAlong(axis, shifts);
    for (int a = 0; a < kernel.length; a++) {
      for (int b = 0; b < a; b++) {
        change[a][b] *= kernel[a][b];
      }
      change[a][a] = diagonal[a] / shape.fibres(axis);
    }
  }

  private List<double[][]> kernels() {
    if (kernels == null) {
      kernels = forEachAxis(this::dividedDifferences);
    }
    return kernels;
  }

  /** Returns the means of 1 / ((lambda_a + r)(lambda_b + r)) over the other axes' sums r. */
  private double[][] dividedDifferences(int axis) {
    double[] values = bases.get(axis).values();
    double[] first = marginal(axis, inverses);
    double[] second = marginal(axis, squares);
    double[][] kernel = new double[values.length][];
    for (int a = 0; a < values.length; a++) {
      kernel[a] = new double[a];
      // No change that is allowed touches the null space, so its rows stay zero.
      for (int b = nullities[axis]; b < a; b++) {
        double apart = values[a] - values[b];
        boolean close = apart * second[b] <= 1e-5 * first[b];
        kernel[a][b] = close ? (second[a] + second[b]) / 2 : (first[b] - first[a]) / apart;
      }
    }
    return kernel;
  }
}
