package org.productgraph.synthetic;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.graph.Laplacian;
import org.productgraph.internal.Require;
import org.productgraph.internal.Seeds;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;

/**
 * Draws signals from the paper's factor analysis model: Gaussian, with the pseudo-inverse of the
 * product's Laplacian as covariance, plus white noise. Immutable.
 */
public final class SignalGenerator {
  private final LearnedGraph truth;
  private final double noise;
  private final double missingRate;

  private SignalGenerator(LearnedGraph truth, double noise, double missingRate) {
    this.truth = truth;
    this.noise = noise;
    this.missingRate = missingRate;
  }

  /**
   * Returns a generator for these factors, on axes named {@code axis1}, {@code axis2} and so on.
   */
  public static SignalGenerator of(List<? extends Laplacian> factors) {
    return of(
        LearnedGraph.of(
            "truth",
            IntStream.range(0, factors.size())
                .mapToObj(
                    m ->
                        Factor.fixed(
                            Axis.of("axis" + (m + 1), factors.get(m).size()), factors.get(m)))
                .toList()));
  }

  /** Returns a generator for the factors and axes of a product graph. */
  public static SignalGenerator of(LearnedGraph truth) {
    return new SignalGenerator(truth, 0, 0);
  }

  /** Adds white noise of this standard deviation. The signal under it stays the same. */
  public SignalGenerator withNoise(double deviation) {
    return new SignalGenerator(truth, Require.nonNegative("The noise", deviation), missingRate);
  }

  /** Turns each value into a gap with this probability. The other values stay the same. */
  public SignalGenerator withMissingRate(double rate) {
    Require.that(
        rate >= 0 && rate < 1, "The missing rate must be at least 0 and below 1, not %s.", rate);
    return new SignalGenerator(truth, noise, rate);
  }

  /** Returns the graph that the signals are drawn from. */
  public LearnedGraph truth() {
    return truth;
  }

  /** Returns signals whose samples are computed, the same each time, when they are read. */
  public Signals draw(int samples, long seed) {
    Require.atLeastOne("The number of samples", samples);
    List<Axis> axes = truth.factors().stream().map(Factor::axis).toList();
    SmoothField field = SmoothField.of(truth.product(), samples);
    return new Signals() {
      @Override
      public List<Axis> axes() {
        return axes;
      }

      @Override
      public int samples() {
        return samples;
      }

      @Override
      public void read(int sample, double[] into, int offset) {
        Random random = Seeds.random(seed, 1L + Objects.checkIndex(sample, samples));
        double[] values = field.draw(random);
        if (noise > 0 || missingRate > 0) {
          for (int cell = 0; cell < values.length; cell++) {
            double noisy = values[cell] + noise * random.nextGaussian();
            values[cell] = random.nextDouble() < missingRate ? Double.NaN : noisy;
          }
        }
        System.arraycopy(values, 0, into, offset, values.length);
      }
    };
  }
}
