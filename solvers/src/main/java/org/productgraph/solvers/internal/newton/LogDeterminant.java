package org.productgraph.solvers.internal.newton;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Vectors;

/**
 * The log determinant of a Kronecker sum and its derivatives, from the factors'
 * eigendecompositions. Matrices are passed as lower triangles.
 */
public final class LogDeterminant {
  private final List<Eigenbasis> bases;
  private final Shape shape;

  /** One over each eigenvalue of the sum, and zero for those that are left out. */
  private final double[] inverses;

  private final double mean;
  private final double meanRounding;
  private final int[] nullities;

  /**
   * Evaluates at some factors.
   *
   * @param nullities how many of each factor's lowest eigenvalues are zero by construction; sums of
   *     those alone are left out, which gives the pseudo-determinant of a Laplacian
   */
  public LogDeterminant(List<Eigenbasis> bases, int[] nullities) {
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
    double sum = 0;
    for (int k = 0; k < inverses.length; k++) {
      double eigenvalue = inverses[k];
      if (counted[k] == 0) {
        inverses[k] = 0;
      } else {
        sum += eigenvalue > rounding ? Math.log(eigenvalue) : Double.NEGATIVE_INFINITY;
        inverses[k] = 1 / eigenvalue;
      }
    }
    mean = sum / inverses.length;
    meanRounding = rounding * Vectors.sum(inverses) / inverses.length;
  }

  /** Returns the log determinant over the size of the sum; minus infinity unless it is definite. */
  public double mean() {
    return mean;
  }

  /**
   * Returns the rounding error of {@link #mean}. Each eigenvalue is off by a few units in the last
   * place of the largest, which matters when near-identical nodes make one weight huge.
   */
  public double rounding() {
    return meanRounding;
  }

  /** Returns the mean covariance of an axis's fibres: n times the gradient of {@link #mean}. */
  public double[][] covariance(int axis) {
    return bases.get(axis).compose(marginal(axis, 1));
  }

  /**
   * Returns, for each eigenvalue of a factor, the mean of a power of the inverses that contain it.
   */
  private double[] marginal(int axis, int power) {
    double[] powers =
        power == 1 ? inverses : Arrays.stream(inverses).map(inverse -> inverse * inverse).toArray();
    return Vectors.scale(shape.sumsAlong(axis, powers), 1.0 / shape.fibres(axis));
  }

  /** Returns the map from changes of the factors to the fall of each {@link #covariance}. */
  public UnaryOperator<List<double[][]>> response() {
    List<double[][]> kernels =
        IntStream.range(0, shape.axes()).mapToObj(this::dividedDifferences).toList();
    return changes -> {
      List<double[][]> rotated =
          IntStream.range(0, shape.axes())
              .mapToObj(m -> bases.get(m).into(changes.get(m)))
              .toList();
      double[][] diagonals = new double[shape.axes()][];
      Arrays.setAll(
          diagonals,
          m -> IntStream.range(0, shape.size(m)).mapToDouble(a -> rotated.get(m)[a][a]).toArray());
      double[] shifts = shape.outerSum(diagonals);
      for (int k = 0; k < shifts.length; k++) {
        shifts[k] *= inverses[k] * inverses[k];
      }
      return IntStream.range(0, shape.axes())
          .mapToObj(m -> bases.get(m).outOf(respond(m, rotated.get(m), kernels.get(m), shifts)))
          .toList();
    };
  }

  /**
   * Off the diagonal each axis answers only its own change; on it, the shift of every eigenvalue.
   */
  private double[][] respond(int axis, double[][] change, double[][] kernel, double[] shifts) {
    double[] diagonal = shape.sumsAlong(axis, shifts);
    for (int a = 0; a < kernel.length; a++) {
      for (int b = 0; b < a; b++) {
        change[a][b] *= kernel[a][b];
      }
      change[a][a] = diagonal[a] / shape.fibres(axis);
    }
    return change;
  }

  /** Returns the means of 1 / ((lambda_a + r)(lambda_b + r)) over the other axes' sums r. */
  private double[][] dividedDifferences(int axis) {
    double[] values = bases.get(axis).values();
    double[] first = marginal(axis, 1);
    double[] second = marginal(axis, 2);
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
