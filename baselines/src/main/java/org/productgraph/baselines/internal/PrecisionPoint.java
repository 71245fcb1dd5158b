package org.productgraph.baselines.internal;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.productgraph.internal.PairList;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.kernel.Products;
import org.productgraph.internal.linalg.ConjugateGradient;
import org.productgraph.run.Execution;
import org.productgraph.solvers.internal.likelihood.newton.Congruence;
import org.productgraph.solvers.internal.likelihood.newton.EdgeVariables;
import org.productgraph.solvers.internal.likelihood.newton.Inverse;
import org.productgraph.solvers.internal.likelihood.newton.ProjectedNewton;
import org.productgraph.solvers.internal.likelihood.newton.Subset;

/**
 * The smooth part of the graphical lasso at one precision matrix K, whose lower triangle is the
 * variables, row by row. It needs the inverse W and no eigenvectors, and a product with its Hessian
 * takes time in n times the variables that move.
 */
final class PrecisionPoint implements ProjectedNewton.Point {
  private final double[] x;
  private final double[] costs;
  private final int size;
  private final double share;
  private final Execution execution;
  private final Inverse inverse;

  /**
   * Evaluates the costs of the variables, less a share of the log determinant.
   *
   * @param size the rows of K
   */
  PrecisionPoint(double[] x, double[] costs, int size, double share, Execution execution) {
    this.x = x;
    this.costs = costs;
    this.size = size;
    this.share = share;
    this.execution = execution;
    inverse = new Inverse(triangle(), size, execution);
  }

  /** Returns the variable of an entry on or below the diagonal. */
  static int index(int row, int column) {
    return row * (row + 1) / 2 + column;
  }

  private double[][] triangle() {
    double[][] lower = Products.lowerTriangle(size);
    for (int i = 0; i < size; i++) {
      System.arraycopy(x, index(i, 0), lower[i], 0, i + 1);
    }
    return lower;
  }

  /** An off-diagonal variable stands for two entries. */
  private double weight(int row, int column) {
    return row == column ? share : 2 * share;
  }

  @Override
  public double value() {
    return Vectors.dot(costs, x) - share * inverse.logDeterminant();
  }

  @Override
  public double rounding() {
    return share * inverse.rounding();
  }

  @Override
  public double[] gradient() {
    double[][] w = inverse.matrix().rows();
    double[] gradient = costs.clone();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        gradient[index(i, j)] -= weight(i, j) * w[i][j];
      }
    }
    return gradient;
  }

  @Override
  public double[] curvatures() {
    double[][] w = inverse.matrix().rows();
    double[] diagonal = new double[size];
    Arrays.setAll(diagonal, i -> w[i][i]);
    double[] curvatures = new double[x.length];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        curvatures[index(i, j)] = weight(i, j) * diagonal[i] * diagonal[j];
      }
    }
    return curvatures;
  }

  /** A change C of K lowers W by W C W. */
  @Override
  public ConjugateGradient.Operator hessian(Subset variables) {
    Entries entries = new Entries(variables, inverse.matrix());
    return (change, out) -> {
      double[] falls = entries.map(change);
      Arrays.setAll(out, k -> entries.weights[k] * falls[k]);
    };
  }

  /** The inverse of the whole Hessian is K C K, and its part among the variables serves. */
  @Override
  public ConjugateGradient.Operator preconditioner(Subset variables, double[] curvatures) {
    Entries entries = new Entries(variables, new Congruence(triangle(), size, execution));
    return (gradient, out) -> {
      double[] falls = new double[gradient.length];
      Arrays.setAll(falls, k -> gradient[k] / entries.weights[k]);
      System.arraycopy(entries.map(falls), 0, out, 0, out.length);
    };
  }

  /** A congruence among some entries, which it knows as a Laplacian plus a diagonal. */
  private final class Entries {
    final double[] weights;
    private final int[] rows;
    private final int[] columns;
    private final int pairCount;
    private final UnaryOperator<double[]> congruence;

    Entries(Subset variables, Congruence matrix) {
      rows = new int[variables.size()];
      columns = new int[rows.length];
      weights = new double[rows.length];
      PairList pairs = new PairList();
      int row = 0;
      for (int k = 0; k < rows.length; k++) {
        while (variables.positions()[k] > index(row, row)) {
          row++;
        }
        rows[k] = row;
        columns[k] = variables.positions()[k] - index(row, 0);
        weights[k] = weight(row, columns[k]);
        if (columns[k] < row) {
          pairs.add(columns[k], row, 0);
        }
      }
      pairCount = pairs.count();
      congruence = matrix.among(new EdgeVariables(size, pairs.sources(), pairs.targets()));
    }

    double[] map(double[] entries) {
      double[] change = new double[pairCount + size];
      for (int k = 0, pair = 0; k < entries.length; k++) {
        change[pairCount + rows[k]] += entries[k];
        if (columns[k] < rows[k]) {
          change[pairCount + columns[k]] += entries[k];
          change[pair++] = -entries[k];
        }
      }
      double[] image = congruence.apply(change);
      double[] mapped = new double[entries.length];
      for (int k = 0, pair = 0; k < entries.length; k++) {
        double distance = columns[k] < rows[k] ? image[pair++] : 0;
        mapped[k] = (image[pairCount + rows[k]] + image[pairCount + columns[k]] - distance) / 2;
      }
      return mapped;
    }
  }
}
