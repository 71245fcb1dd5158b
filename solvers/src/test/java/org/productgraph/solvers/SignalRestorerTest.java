package org.productgraph.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.productgraph.ProductGraphLearner;
import org.productgraph.graph.KroneckerSum;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Vectors;
import org.productgraph.run.Execution;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.signal.TransformedSignals;
import org.productgraph.synthetic.GraphFamily;
import org.productgraph.synthetic.SignalGenerator;

class SignalRestorerTest {
  private static double squaredError(Signals estimate, Signals truth) {
    return IntStream.range(0, truth.samples())
        .mapToDouble(t -> Vectors.squaredDistance(estimate.sample(t), truth.sample(t)))
        .sum();
  }

  @ParameterizedTest
  @CsvSource({"0, false", "0, true", "0.3, false", "0.3, true"})
  void thePapersFormulationMatchesADenseSolve(double gaps, boolean fixedChain) {
    Signals signals = SignalGenerator.of(Cases.graphs(1, 5, 6, 3)).withMissingRate(gaps).draw(6, 1);
    ProductGraphLearner learner =
        fixedChain
            ? ProductGraphLearner.defaults().withFixed("axis2", SparseLaplacian.cycle(6))
            : ProductGraphLearner.defaults();
    double[] alphas = {0.3, 2, 0.01};
    SignalRestorer restorer =
        SignalRestorer.defaults()
            .withLearner(learner)
            .withPaperFormulation(50)
            .withAlpha("axis1", 0.3)
            .withAlpha("axis2", 2)
            .withAlpha("axis3", 0.01)
            .withRidge(1e-3);
    Restoration denoised = restorer.denoise(signals);
    Restoration imputed = restorer.impute(signals);
    assertThat(denoised.graph().isConverged()).isTrue();
    for (int t = 0; t < 6; t++) {
      double[] y = signals.sample(t);
      DMatrixRMaj system =
          KroneckerSum.of(
                  IntStream.range(0, 3)
                      .mapToObj(
                          m -> denoised.graph().factors().get(m).laplacian().scaled(alphas[m]))
                      .toList())
              .toDense();
      IntStream.range(0, 90)
          .forEach(cell -> system.add(cell, cell, 1e-3 + (Double.isNaN(y[cell]) ? 0 : 1)));
      DMatrixRMaj x = new DMatrixRMaj(90, 1);
      CommonOps_DDRM.solve(
          system,
          new DMatrixRMaj(Arrays.stream(y).map(value -> Double.isNaN(value) ? 0 : value).toArray()),
          x);
      assertThat(denoised.signals().sample(t)).containsExactly(x.data, within(1e-8));
      assertThat(imputed.signals().sample(t))
          .containsExactly(
              IntStream.range(0, 90)
                  .mapToDouble(cell -> Double.isNaN(y[cell]) ? x.get(cell) : y[cell])
                  .toArray(),
              within(1e-8));
    }
  }

  @ParameterizedTest
  @CsvSource({"60, 0.3, 0.97", "60, 1, 0.5", "8, 0.6, 0.8", "1, 0.5, 0.9"})
  void denoisingLowersTheErrorByDefault(int samples, double noise, double ratio) {
    SignalGenerator generator = SignalGenerator.of(Cases.graphs(2, 20, 25));
    Signals noisy = generator.withNoise(noise).draw(samples, 3);
    Signals clean = generator.draw(samples, 3);
    assertThat(squaredError(SignalRestorer.defaults().denoise(noisy).signals(), clean))
        .isLessThan(ratio * squaredError(noisy, clean));
  }

  @Test
  void aKnownNoiseIsUsedAsGivenAndSetsTheSmoothing() {
    SignalGenerator generator = SignalGenerator.of(Cases.graphs(2, 20, 25));
    Signals noisy = generator.withNoise(0.8).draw(30, 3);
    Signals clean = generator.draw(30, 3);
    Restoration right = SignalRestorer.defaults().withNoise(0.8).denoise(noisy);
    Signals tooLow = SignalRestorer.defaults().withNoise(0.1).denoise(noisy).signals();
    Signals tooHigh = SignalRestorer.defaults().withNoise(3).denoise(noisy).signals();
    assertThat(right.weights()).containsEntry("noise", 0.8);
    assertThat(squaredError(right.signals(), clean))
        .isLessThan(0.6 * squaredError(noisy, clean))
        .isLessThan(squaredError(tooLow, clean))
        .isLessThan(squaredError(tooHigh, clean));
    assertThat(squaredError(right.signals(), noisy))
        .isStrictlyBetween(squaredError(tooLow, noisy), squaredError(tooHigh, noisy));
  }

  @Test
  void aKnownNoiseIsRefusedWhereItHasNoUse() {
    Signals signals = Cases.smooth(1, 10, 6, 5);
    SignalRestorer restorer = SignalRestorer.defaults().withNoise(0.5);
    assertThatThrownBy(() -> restorer.impute(signals)).hasMessageContaining("for denoising only");
    assertThatThrownBy(
            () ->
                restorer.withAlpha("axis1", 1).withAlpha("axis2", 1).withRidge(0).denoise(signals))
        .hasMessageContaining("all of them are given");
    assertThatThrownBy(() -> restorer.withNoise(0))
        .hasMessageContaining("must be a positive number");
  }

  /** Random walks at different levels, in three groups whose steps are correlated. */
  private static Signals walks() {
    Random random = new Random(4);
    double[][] walks = new double[12][200];
    for (int t = 1; t < 200; t++) {
      double[] shared = {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()};
      for (int i = 0; i < 12; i++) {
        walks[i][t] = walks[i][t - 1] + 0.05 * (shared[i % 3] + 0.5 * random.nextGaussian());
      }
    }
    return Cases.changed(
        Signals.of(new double[][][] {walks}, Axis.of("series", 12), Axis.of("t", 200)),
        (cell, value) -> (1 + cell / 200) * Math.exp(value));
  }

  @Test
  void imputationBeatsInterpolationAndKeepsTheReadingsAtAnyThreadCount() {
    Signals truth = walks();
    Signals gappy =
        Cases.changed(
            truth,
            (cell, value) ->
                cell % 7 == 3 && cell % 200 > 0 && cell % 200 < 199 ? Double.NaN : value);
    ProductGraphLearner learner =
        ProductGraphLearner.defaults().withFixed("t", SparseLaplacian.chain(200));
    Restoration filled =
        SignalRestorer.defaults().withLearner(learner).impute(TransformedSignals.log(gappy));
    double[] y = gappy.sample(0);
    double[] x = filled.signals().sample(0);
    Signals interpolated =
        Cases.changed(
            gappy, (cell, value) -> Double.isNaN(value) ? (y[cell - 1] + y[cell + 1]) / 2 : value);
    assertThat(squaredError(filled.signals(), truth))
        .isLessThan(0.5 * squaredError(interpolated, truth));
    assertThat(IntStream.range(0, y.length))
        .allMatch(cell -> Double.isNaN(y[cell]) || x[cell] == y[cell]);
    assertThat(filled.validation())
        .map(Restoration.Score::method)
        .containsExactly(
            "blend", "graphs", "spectral", "regression", "mean fill", "linear interpolation");
    assertThat(
            SignalRestorer.defaults()
                .withLearner(learner.withExecution(Execution.defaults().withThreads(1)))
                .impute(TransformedSignals.log(gappy))
                .signals()
                .sample(0))
        .containsExactly(x);
  }

  @ParameterizedTest
  @EnumSource(GraphFamily.class)
  void theNoiseIsFoundThoughAThirdOfTheCellsAreGaps(GraphFamily family) {
    Signals signals =
        SignalGenerator.of(List.of(family.draw(20, 1), family.draw(25, 2)))
            .withNoise(0.5)
            .withMissingRate(0.3)
            .draw(200, 3);
    double noise = SignalRestorer.defaults().denoise(signals).weights().get("noise");
    System.out.println(family + ", the estimate of a noise of 0.5: " + noise);
    assertThat(noise).isBetween(0.4, 0.6);
  }

  @Test
  void aWarmStartChangesNoFill() {
    Signals gappy =
        Cases.changed(walks(), (cell, value) -> cell % 7 == 3 ? Double.NaN : Math.log(value));
    ProductGraphLearner learner =
        ProductGraphLearner.defaults().withBeta(1e-3).withFixed("t", SparseLaplacian.chain(200));
    Restoration cold = SignalRestorer.defaults().withLearner(learner).impute(gappy);
    Restoration warm =
        SignalRestorer.defaults().withLearner(learner.withWarmStart(cold.graph())).impute(gappy);
    assertThat(warm.signals().sample(0)).containsExactly(cold.signals().sample(0), within(1e-6));
    assertThat(warm.graph().warnings()).isEqualTo(cold.graph().warnings());
  }

  @Test
  void saysWhenTheChangesGiveNoGraph() {
    Signals alternating =
        Cases.changed(walks(), (cell, value) -> cell % 2 == 0 ? Double.NaN : value);
    SignalRestorer restorer =
        SignalRestorer.defaults()
            .withLearner(ProductGraphLearner.defaults().withFixed("t", SparseLaplacian.chain(200)));
    assertThat(restorer.impute(alternating).graph().warnings())
        .anyMatch(warning -> warning.contains("The changes along 't' give no graph"));
  }

  @Test
  void aMeanOfItsOwnInEachCellIsNotTakenForNoiseThroughGaps() {
    double[] means = new Random(1).doubles(500, -4, 4).toArray();
    double sum = 0;
    for (int seed = 0; seed < 4; seed++) {
      Signals signals =
          SignalGenerator.of(Cases.graphs(seed, 20, 25))
              .withNoise(1)
              .withMissingRate(0.3)
              .draw(14, seed);
      sum +=
          SignalRestorer.defaults()
              .denoise(Cases.changed(signals, (cell, value) -> value + means[cell]))
              .weights()
              .get("noise");
    }
    assertThat(sum / 4).isBetween(0.8, 1.2);
  }
}
