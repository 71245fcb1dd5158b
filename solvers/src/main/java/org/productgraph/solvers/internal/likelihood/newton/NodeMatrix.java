package org.productgraph.solvers.internal.likelihood.newton;

import org.jspecify.annotations.Nullable;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.kernel.Kernels;
import org.productgraph.internal.kernel.Panels;
import org.productgraph.internal.kernel.Products;
import org.productgraph.run.Execution;

/** A square matrix with a row for each node, packed for the kernel when a product needs that. */
final class NodeMatrix {
  /** About how many products of this size a fit makes, which decides the kernel. */
  private static final double USES = 1000;

  /** A product of fewer nodes ends in about the time that another thread takes to wake. */
  private static final int WORTH_SHARING = 150;

  private final double[][] rows;
  private final double[][] columns;
  private final Execution execution;
  private @Nullable Panels packed;
  private @Nullable Panels transposed;
  private double @Nullable [][] scratch;

  private NodeMatrix(double[][] rows, double[][] columns, Execution execution) {
    this.rows = rows;
    this.columns = columns;
    this.execution = threads(rows.length, execution);
  }

  static NodeMatrix ofColumns(double[][] columns, Execution execution) {
    return new NodeMatrix(Vectors.transpose(columns), columns, execution);
  }

  static NodeMatrix ofSymmetric(double[][] rows, Execution execution) {
    return new NodeMatrix(rows, rows, execution);
  }

  private static Execution threads(int size, Execution execution) {
    return size > WORTH_SHARING ? execution : execution.withThreads(1);
  }

  private static Products products(int size, Execution execution) {
    return new Products(Kernels.forProducts(USES * Math.pow(size, 3)), threads(size, execution));
  }

  /** Returns what suits products of one tile's depth, which OpenBLAS would spend on copying. */
  static Products thinProducts(int size, Execution execution) {
    return new Products(Kernels.forWork(USES * Math.pow(size, 3)), threads(size, execution));
  }

  int size() {
    return rows.length;
  }

  double[][] rows() {
    return rows;
  }

  /** Returns the threads that a product of this size is worth. */
  Execution execution() {
    return execution;
  }

  /** Returns a matrix of this size that the next product may overwrite. */
  double[][] scratch() {
    if (scratch == null) {
      scratch = new double[size()][size()];
    }
    return scratch;
  }

  private Panels packed() {
    if (packed == null) {
      packed = Panels.ofColumns(columns);
    }
    return packed;
  }

  private Panels transposed() {
    if (transposed == null) {
      transposed = Panels.ofColumns(rows);
    }
    return transposed;
  }

  /** Returns A V in whole tiles, for this matrix V and the lower triangle of a symmetric A. */
  double[][] after(double[][] lower) {
    return products(size(), execution).multiply(Panels.ofSymmetric(lower, size()), transposed());
  }

  /** Returns A V' in whole tiles, likewise. */
  double[][] transposeAfter(double[][] lower) {
    return products(size(), execution).multiply(Panels.ofSymmetric(lower, size()), packed());
  }

  /** Returns the lower triangle of V X, for this matrix V. */
  double[][] lowerTimes(double[][] x) {
    return lower(packed(), x);
  }

  /** Returns the lower triangle of V' X, for this matrix V. */
  double[][] lowerTransposeTimes(double[][] x) {
    return lower(transposed(), x);
  }

  private double[][] lower(Panels left, double[][] x) {
    Panels right = new Panels(size(), size());
    for (int k = 0; k < size(); k++) {
      right.setColumn(k, x[k], 0);
    }
    double[][] triangle = Products.lowerTriangle(size());
    products(size(), execution).addLower(left, right, size(), triangle);
    return triangle;
  }
}
