package org.productgraph.synthetic;

import java.util.Arrays;
import java.util.Random;
import org.productgraph.graph.KroneckerSum;
import org.productgraph.graph.Partition;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Text;
import org.productgraph.internal.laplacian.LaplacianSpectra;
import org.productgraph.internal.laplacian.ProductOperator;
import org.productgraph.internal.linalg.ConjugateGradient;
import org.productgraph.internal.linalg.KroneckerBasis;
import org.productgraph.run.InvalidInputException;

/** A Gaussian vector whose covariance is the pseudo-inverse of a Kronecker sum. */
interface SmoothField {
  /** Above this a factor's dense eigendecomposition takes longer than a solve per sample. */
  int LARGEST_DECOMPOSED = 1500;

  double[] draw(Random random);

  static SmoothField of(KroneckerSum product, int samples) {
    Memory.require(
        80.0 * product.size(), Text.format("Drawing samples of %,d cells", product.size()), "");
    boolean small =
        product.factors().stream().allMatch(factor -> factor.size() <= LARGEST_DECOMPOSED);
    return small ? spectral(product, samples) : matrixFree(product);
  }

  /** Independent coefficients of variance 1 / lambda in the product's eigenbasis. */
  static SmoothField spectral(KroneckerSum product, int samples) {
    LaplacianSpectra spectra = LaplacianSpectra.of(product.factors());
    double[] eigenvalues = spectra.productEigenvalues();
    KroneckerBasis basis = spectra.basis(samples);
    return random -> {
      double[] values = new double[eigenvalues.length];
      Arrays.setAll(
          values, k -> eigenvalues[k] > 0 ? random.nextGaussian() / Math.sqrt(eigenvalues[k]) : 0);
      basis.fromCoefficients(values);
      return values;
    };
  }

  /** Solves L x = b, where b is white noise on the edges and so has covariance L. */
  static SmoothField matrixFree(KroneckerSum product) {
    ConjugateGradient.Operator jacobi = ConjugateGradient.dividingBy(product.degrees());
    ProductOperator operator = new ProductOperator(product.factors());
    Partition components = product.components();
    int[] sizes = components.groupSizes();
    return random -> {
      double[] b = new double[product.size()];
      product.forEachEdge(
          (i, j, weight) -> {
            double flow = Math.sqrt(weight) * random.nextGaussian();
            b[i] += flow;
            b[j] -= flow;
          });
      double[] x = new double[b.length];
      if (!ConjugateGradient.solve(operator, jacobi, b, x, 1e-7, 100_000)) {
        throw new InvalidInputException(
            "The factors are too ill-conditioned to draw signals from.");
      }
      double[] sums = new double[sizes.length];
      for (int cell = 0; cell < x.length; cell++) {
        sums[components.label(cell)] += x[cell];
      }
      Arrays.setAll(
          x, cell -> x[cell] - sums[components.label(cell)] / sizes[components.label(cell)]);
      return x;
    };
  }
}
