package org.productgraph.baselines.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.linalg.DenseEigen;
import org.productgraph.internal.linalg.Eigenpairs;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;

/** BiGLasso on data from its own model, with precisions that are signed and nearly singular. */
class SignedModelTest {
  private static final ProductGraphLearner BIGLASSO =
      ProductGraphLearner.defaults().withMethod("biglasso");

  /** Returns A A' plus a small diagonal, for an A with some entries of 1 or -1. */
  private static DMatrixRMaj precision(int size, int entries, Random random) {
    DMatrixRMaj root = new DMatrixRMaj(size, size);
    for (int k = 0; k < entries; k++) {
      root.set(random.nextInt(size), random.nextInt(size), random.nextBoolean() ? 1 : -1);
    }
    DMatrixRMaj precision = CommonOps_DDRM.multTransB(root, root, null);
    for (int i = 0; i < size; i++) {
      precision.add(i, i, 1e-4 + 0.1 * random.nextDouble());
    }
    return precision;
  }

  private static Signals draw(DMatrixRMaj first, DMatrixRMaj second, int count, Random random) {
    Eigenpairs rows = DenseEigen.of(first);
    Eigenpairs columns = DenseEigen.of(second);
    double[][] samples = new double[count][];
    for (int t = 0; t < count; t++) {
      DMatrixRMaj x = new DMatrixRMaj(first.numRows, second.numRows);
      for (int k = 0; k < x.data.length; k++) {
        double eigenvalue = rows.values()[k / x.numCols] + columns.values()[k % x.numCols];
        x.data[k] = random.nextGaussian() / Math.sqrt(eigenvalue);
      }
      x = CommonOps_DDRM.multTransA(new DMatrixRMaj(rows.vectors()), x, null);
      samples[t] = CommonOps_DDRM.mult(x, new DMatrixRMaj(columns.vectors()), null).data;
    }
    return Signals.of(samples, Axis.of("a", first.numRows), Axis.of("b", second.numRows));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void theDefaultFindsTheTrueEdges(long seed) {
    Random random = new Random(seed);
    List<DMatrixRMaj> truth = List.of(precision(20, 20, random), precision(25, 20, random));
    LearnedGraph graph = BIGLASSO.learn(draw(truth.get(0), truth.get(1), 250, random));
    int shared = 0;
    int total = 0;
    for (int m = 0; m < 2; m++) {
      SparseLaplacian found = graph.factors().get(m).laplacian();
      for (int i = 0; i < truth.get(m).numRows; i++) {
        for (int j = 0; j < i; j++) {
          int votes = (found.weight(i, j) > 0 ? 1 : 0) + (truth.get(m).get(i, j) != 0 ? 1 : 0);
          shared += votes / 2;
          total += votes;
        }
      }
    }
    assertThat(graph.isConverged()).isTrue();
    assertThat(2.0 * shared / total).as("F-score").isGreaterThanOrEqualTo(0.9);
  }

  @Test
  void convergesInFewStepsOnASingleMatrix() {
    Random random = new Random(1);
    Signals signals = draw(precision(30, 120, random), precision(24, 96, random), 1, random);
    assertThat(
            BIGLASSO
                .withMethod("biglasso:alpha=0.04")
                .withMaxIterations(40)
                .learn(signals)
                .isConverged())
        .isTrue();
  }

  /** Each node is the one before plus a tributary, so all are nearly collinear. */
  @Test
  void theDefaultConvergesOnTheFlowsOfARiver() {
    Random random = new Random(1);
    double[][] samples = new double[200][20];
    for (double[] sample : samples) {
      double flow = 10;
      for (int i = 0; i < sample.length; i++) {
        flow += Math.exp(random.nextGaussian());
        sample[i] = flow;
      }
    }
    assertThat(BIGLASSO.learn(Signals.of(samples, Axis.of("gauge", 20))).isConverged()).isTrue();
  }
}
