package org.productgraph.solvers.internal.restore.spectral;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.kernel.Kernel;
import org.productgraph.internal.kernel.Panels;
import org.productgraph.internal.kernel.Products;
import org.productgraph.internal.linalg.DenseEigen;
import org.productgraph.run.Execution;

/**
 * Takes the basis of a dimension from the covariance of its fibres.
 *
 * <p>A basis that is fitted to few fibres makes them look more regular than they are, and its fills
 * then confirm it. So each fibre gets a random weight: the variances are then in part measured on
 * fibres that the basis has not seen, and the rounds average over many bases. And the covariance of
 * a band is shrunk towards that of all bands.
 */
final class BasisLearning {
  /**
   * A fibre is divided by its variance to this power, where 0.5 would weigh all fibres alike. With
   * 0 the car parks of Birmingham are filled a fifth worse.
   */
  private static final double WHITENING = 0.4;

  /**
   * The covariance is shrunk towards its diagonal, which counts as this many fibres for each node.
   * That gains up to 3% where the nodes are many for their readings, as on a summer of daily ozone.
   */
  private static final double DIAGONAL_FIBRES = 0.3;

  /** In one band, the covariance of all counts as much as this many fibres for each node. */
  private static final double SHARED_FIBRES = 3;

  /** The fibres that are packed at once. */
  private static final int BATCH = 4 * Kernel.DEPTH;

  /** About how many decompositions of one size a restoration takes. */
  private static final int DECOMPOSITIONS = 200;

  private final BandedBasis basis;
  private final double readingShare;
  private final Kernel kernel;
  private final RandomGenerator random;
  private final Execution execution;

  BasisLearning(
      BandedBasis basis,
      double readingShare,
      Kernel kernel,
      RandomGenerator random,
      Execution execution) {
    this.basis = basis;
    this.readingShare = readingShare;
    this.kernel = kernel;
    this.random = random;
    this.execution = execution;
  }

  /**
   * Replaces the bases of a dimension, and turns some arrays of coefficients to the new ones.
   *
   * @param parts the coefficients of arrays whose covariances add up to that of the data
   * @param logVariances those of the coefficients
   */
  void update(int dimension, List<double[]> parts, double[] logVariances) {
    parts.forEach(part -> basis.fromCoefficients(part, dimension));
    int size = basis.shape.size(dimension);
    DMatrixRMaj[] own = new DMatrixRMaj[basis.bands(dimension)];
    DMatrixRMaj shared = new DMatrixRMaj(size, size);
    for (int band = 0; band < own.length; band++) {
      own[band] = covariance(basis.fibres(dimension, band), parts, logVariances);
      CommonOps_DDRM.addEquals(shared, own[band]);
    }
    normalise(shared);
    double doubt = DIAGONAL_FIBRES * size / (readingShare * basis.shape.fibres(dimension));
    for (int k = 0; k < shared.data.length; k++) {
      if (k % (size + 1) != 0) {
        shared.data[k] /= 1 + doubt;
      }
    }
    Parallel.forEach(
        own.length,
        execution,
        (worker, band) -> {
          double fibres = readingShare * basis.fibres(dimension, band).count();
          normalise(own[band]);
          CommonOps_DDRM.addEquals(own[band], SHARED_FIBRES * size / fibres, shared);
          basis.set(dimension, band, eigenvectors(own[band]));
        });
    parts.forEach(part -> basis.toCoefficients(part, dimension));
  }

  private DMatrixRMaj covariance(FibreRange fibres, List<double[]> parts, double[] logVariances) {
    int size = fibres.size();
    Panels batch = new Panels(size, Math.min(BATCH, fibres.count()) * parts.size());
    double[][] lower = Products.lowerTriangle(size);
    double[] fibre = new double[size];
    int packed = 0;
    for (int f = 0; f < fibres.count(); f++) {
      int start = fibres.start(f);
      double logVariance = 0;
      for (int k = 0; k < size; k++) {
        logVariance += logVariances[start + k * fibres.stride()];
      }
      double weight = random.nextGaussian() * Math.exp(-WHITENING * logVariance / size);
      for (double[] part : parts) {
        for (int k = 0; k < size; k++) {
          fibre[k] = weight * part[start + k * fibres.stride()];
        }
        batch.setColumn(packed++, fibre, 0);
      }
      if (packed == batch.capacity() || f == fibres.count() - 1) {
        new Products(kernel, execution).addLower(batch, batch, packed, lower);
        packed = 0;
      }
    }
    DMatrixRMaj covariance = new DMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        covariance.set(i, j, lower[i][j]);
        covariance.set(j, i, lower[i][j]);
      }
    }
    return covariance;
  }

  private static void normalise(DMatrixRMaj covariance) {
    double trace = CommonOps_DDRM.trace(covariance);
    if (trace > 0) {
      CommonOps_DDRM.divide(covariance, trace);
    }
  }

  /** Returns them with the largest variance first, and with signs that do not turn on rounding. */
  private DenseBasis eigenvectors(DMatrixRMaj covariance) {
    double[][] vectors = DenseEigen.of(covariance, DECOMPOSITIONS).vectors();
    Collections.reverse(Arrays.asList(vectors));
    for (double[] vector : vectors) {
      if (Vectors.sum(vector) < 0) {
        Vectors.scale(vector, -1);
      }
    }
    return new DenseBasis(vectors, kernel);
  }
}
