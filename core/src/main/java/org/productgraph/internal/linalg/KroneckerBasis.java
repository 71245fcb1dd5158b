package org.productgraph.internal.linalg;

import java.util.Arrays;
import java.util.List;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.kernel.Kernels;
import org.productgraph.internal.kernel.Multiplier;
import org.productgraph.internal.kernel.Panels;
import org.productgraph.internal.kernel.Products;
import org.productgraph.run.Execution;

/** The Kronecker product of one orthonormal basis per axis, applied axis by axis. */
public final class KroneckerBasis {
  private final Shape shape;
  private final Panels[] analysis;
  private final Panels[] synthesis;
  private final Products products;

  /**
   * Prepares the basis.
   *
   * @param factors each axis's full set of eigenvectors
   * @param uses about how many arrays will be transformed, which decides the kernel
   */
  public KroneckerBasis(List<Eigenpairs> factors, double uses) {
    int[] sizes = factors.stream().mapToInt(factor -> factor.values().length).toArray();
    shape = new Shape(sizes);
    synthesis = factors.stream().map(f -> Panels.ofColumns(f.vectors())).toArray(Panels[]::new);
    analysis =
        factors.stream()
            .map(f -> Panels.ofColumns(Vectors.transpose(f.vectors())))
            .toArray(Panels[]::new);
    Multiplier multiplier = Kernels.forProducts(uses * shape.cells() * Arrays.stream(sizes).sum());
    products = new Products(multiplier, Execution.defaults().withThreads(1));
  }

  /** Replaces an array by its coefficients in the basis. */
  public void toCoefficients(double[] values) {
    transform(analysis, values);
  }

  /** Replaces coefficients by the array they stand for. */
  public void fromCoefficients(double[] values) {
    transform(synthesis, values);
  }

  /**
   * Each step multiplies along the slowest axis and makes it the fastest; M steps go full circle.
   */
  private void transform(Panels[] matrices, double[] values) {
    for (int axis = 0; axis < matrices.length; axis++) {
      int size = shape.size(axis);
      int fibres = shape.fibres(axis);
      Panels packed = new Panels(fibres, size);
      for (int node = 0; node < size; node++) {
        packed.setColumn(node, values, node * fibres);
      }
      double[][] rows = products.multiply(packed, matrices[axis]);
      for (int fibre = 0; fibre < fibres; fibre++) {
        System.arraycopy(rows[fibre], 0, values, fibre * size, size);
      }
    }
  }
}
