package org.productgraph.internal.laplacian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.productgraph.graph.Laplacian;
import org.productgraph.internal.Shape;
import org.productgraph.internal.linalg.ConjugateGradient;

/** The Kronecker sum of some factors as a matrix-free operator. */
public final class ProductOperator implements ConjugateGradient.Operator {
  private final List<AxisOperator> axes = new ArrayList<>();

  public ProductOperator(List<? extends Laplacian> factors) {
    Shape shape = Shape.of(factors, Laplacian::size);
    for (int axis = 0; axis < factors.size(); axis++) {
      axes.add(new AxisOperator(factors.get(axis), shape, axis));
    }
  }

  @Override
  public void apply(double[] x, double[] out) {
    Arrays.fill(out, 0);
    for (AxisOperator axis : axes) {
      axis.addTo(out, 1, x);
    }
  }
}
