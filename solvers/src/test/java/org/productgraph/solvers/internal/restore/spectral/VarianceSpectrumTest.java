package org.productgraph.solvers.internal.restore.spectral;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.productgraph.internal.Shape;

class VarianceSpectrumTest {
  private static final Shape SHAPE = new Shape(2000, 30);

  private static double[] squares(IntToDoubleFunction variance) {
    Random random = new Random(1);
    return IntStream.range(0, SHAPE.cells())
        .mapToDouble(cell -> variance.applyAsDouble(cell) * Math.pow(random.nextGaussian(), 2))
        .toArray();
  }

  private static double[] fitted(VarianceSpectrum spectrum) {
    return spectrum.map(variance -> variance);
  }

  /** The first mode has a shape of its own, which the outer products alone are slow to find. */
  @Test
  void findsTheVariancesOfEveryMode() {
    IntToDoubleFunction truth =
        cell -> {
          int frequency = 1 + cell / 30;
          return cell % 30 == 0
              ? 1000 / (1 + Math.pow(frequency / 150.0, 3))
              : 0.02 + 50.0 / frequency / (1 + cell % 30);
        };
    VarianceSpectrum spectrum = VarianceSpectrum.initial(SHAPE);
    spectrum.fit(squares(truth), 15);
    double[] found = fitted(spectrum);
    for (int mode : new int[] {0, 1, 10, 29}) {
      double error =
          IntStream.range(50, 2000)
              .map(frequency -> 30 * frequency + mode)
              .mapToDouble(cell -> Math.abs(Math.log(found[cell] / truth.applyAsDouble(cell))))
              .average()
              .orElseThrow();
      assertThat(error).as("mode %d", mode).isLessThan(0.25);
    }
  }

  @Test
  void aPeakGetsAVarianceOfItsOwnAndNoiseDoesNot() {
    double[] squares = squares(cell -> cell / 30 == 700 ? 100 : 1);
    VarianceSpectrum spectrum = VarianceSpectrum.initial(SHAPE);
    spectrum.fit(squares, 15);
    VarianceSpectrum peaked = spectrum.withPeaks(squares);
    peaked.fit(squares, 15);
    double[] found = fitted(peaked);
    assertThat(found[30 * 700 + 20]).isBetween(40.0, 250.0);
    assertThat(IntStream.range(100, 2000).filter(k -> found[30 * k + 20] > 1.5))
        .containsExactly(700);
  }
}
