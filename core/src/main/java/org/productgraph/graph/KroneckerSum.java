package org.productgraph.graph;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.linalg.Eigenpairs;
import org.productgraph.run.InvalidInputException;

/**
 * The Cartesian product of some graphs, which are called its factors. It has a node for each
 * combination of one node from every factor. Two combinations are linked if they differ in one
 * factor only, by that factor's edge: the product of two chains is a grid. The product's Laplacian
 * is known as the Kronecker sum of the factors' Laplacians.
 *
 * <p>Only the factors are stored, and the product's edges are worked out on each pass over them.
 * Nodes are numbered like the cells of a Java or NumPy array, last factor fastest: with factors of
 * P and Q nodes, (p, q) is node p Q + q. Samples are laid out the same way.
 *
 * @since 0.1.0
 */
public final class KroneckerSum implements Laplacian {
  private final List<Laplacian> factors;
  private final Shape shape;

  private KroneckerSum(List<Laplacian> factors) {
    this.factors = factors;
    shape = Shape.of(factors, Laplacian::size);
  }

  /**
   * Returns the product of one or more factors.
   *
   * @throws InvalidInputException if there is no factor, or the product would have more nodes than
   *     an array can hold
   */
  public static KroneckerSum of(List<? extends Laplacian> factors) {
    return new KroneckerSum(List.copyOf(factors));
  }

  /** Returns the factors. */
  public List<Laplacian> factors() {
    return factors;
  }

  @Override
  public int size() {
    return shape.cells();
  }

  @Override
  public long edgeCount() {
    return IntStream.range(0, shape.axes())
        .mapToLong(axis -> factors.get(axis).edgeCount() * shape.fibres(axis))
        .sum();
  }

  @Override
  public void forEachEdge(EdgeVisitor visitor) {
    for (int axis = 0; axis < shape.axes(); axis++) {
      int stride = shape.stride(axis);
      for (int fibre = 0; fibre < shape.fibres(axis); fibre++) {
        int start = shape.fibreStart(axis, fibre);
        factors
            .get(axis)
            .forEachEdge(
                (i, j, weight) -> visitor.visit(start + i * stride, start + j * stride, weight));
      }
    }
  }

  @Override
  public double[] degrees() {
    return shape.outerSum(factors.stream().map(Laplacian::degrees).toArray(double[][]::new));
  }

  @Override
  public Partition components() {
    return Partition.product(factors.stream().map(Laplacian::components).toList());
  }

  /**
   * {@inheritDoc} Each is a sum of eigenvalues of the factors, with the product of their vectors.
   *
   * @throws InvalidInputException unless the count is from 1 to the number of nodes
   * @throws CancellationException if the thread is interrupted
   */
  @Override
  public Spectrum lowestEigenpairs(int count) {
    Spectrum.checkCount(count, size());
    Eigenpairs product = new Eigenpairs(new double[] {0}, new double[][] {{1}}, 0);
    for (Laplacian factor : factors) {
      product = extend(product, factor.lowestEigenpairs(Math.min(count, factor.size())), count);
    }
    return new Spectrum(product);
  }

  private static Eigenpairs extend(Eigenpairs outer, Spectrum inner, int count) {
    double[][] terms = {outer.values(), inner.values()};
    int width = terms[1].length;
    double[] sums = new Shape(terms[0].length, width).outerSum(terms);
    int[] order = Vectors.order(sums);
    double[] values = new double[Math.min(count, sums.length)];
    double[][] vectors = new double[values.length][];
    for (int k = 0; k < values.length; k++) {
      values[k] = sums[order[k]];
      vectors[k] =
          Vectors.kronecker(outer.vectors()[order[k] / width], inner.vector(order[k] % width));
    }
    return new Eigenpairs(values, vectors, Math.max(outer.residual(), inner.residual()));
  }
}
