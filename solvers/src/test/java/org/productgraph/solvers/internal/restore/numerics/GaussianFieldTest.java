package org.productgraph.solvers.internal.restore.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.productgraph.graph.KroneckerSum;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.laplacian.LaplacianSpectra;
import org.productgraph.internal.linalg.ConjugateGradient;
import org.productgraph.internal.linalg.KroneckerBasis;
import org.productgraph.synthetic.GraphFamily;

class GaussianFieldTest {
  @Test
  void drawsHaveTheMeanAndCovarianceOfADenseConditional() {
    List<SparseLaplacian> factors = List.of(SparseLaplacian.chain(3), GraphFamily.GRID.draw(4, 1));
    LaplacianSpectra spectra = LaplacianSpectra.of(factors);
    double[] precisions =
        Arrays.stream(spectra.productEigenvalues()).map(value -> 0.3 + value).toArray();
    KroneckerBasis basis = spectra.basis(1);
    GaussianField field =
        new GaussianField(
            basis::toCoefficients,
            basis::fromCoefficients,
            precisions,
            new int[] {0, 1},
            ConjugateGradient.dividingBy(new double[] {1, 1}));
    GaussianField.Effort effort = new GaussianField.Effort(1e-20, 0, 10);
    double[] sample = new Random(1).doubles(12, -2, 2).toArray();
    DMatrixRMaj precision = KroneckerSum.of(factors).toDense();
    DMatrixRMaj covariance = CommonOps_DDRM.extract(precision, 0, 2, 0, 2);
    CommonOps_DDRM.addEquals(covariance, 0.3, CommonOps_DDRM.identity(2));
    CommonOps_DDRM.invert(covariance);
    double[] pull = new double[2];
    Arrays.setAll(
        pull,
        gap -> IntStream.range(2, 12).mapToDouble(k -> -precision.get(gap, k) * sample[k]).sum());
    double[] mean = CommonOps_DDRM.mult(covariance, new DMatrixRMaj(pull), null).data;
    double[] filled = sample.clone();
    assertThat(field.toMean(filled, effort)).isTrue();
    assertThat(Arrays.copyOf(filled, 2)).containsExactly(mean, within(1e-9));
    assertThat(filled).endsWith(Arrays.copyOfRange(sample, 2, 12));

    int count = 20_000;
    Random random = new Random(2);
    double[] error = new double[2];
    double[] sums = new double[2];
    double[] products = new double[4];
    for (int k = 0; k < count; k++) {
      field.drawError(error, random, effort);
      Vectors.add(sums, 1.0 / count, error);
      Vectors.add(products, 1.0 / count, Vectors.kronecker(error, error));
    }
    assertThat(sums).containsExactly(new double[2], within(0.02));
    assertThat(products).containsExactly(covariance.data, within(0.02));
  }
}
