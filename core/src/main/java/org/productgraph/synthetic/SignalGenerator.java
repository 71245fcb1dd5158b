package org.productgraph.synthetic;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Require;
import org.productgraph.internal.Seeds;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.signal.internal.ComputedSignals;

/**
 * Draws random signals in which linked nodes have similar values, so that a method can be tested on
 * graphs that are known. Immutable.
 *
 * <pre>{@code
 * List<SparseLaplacian> truth = List.of(GraphFamily.GRID.draw(16, 1), SparseLaplacian.chain(12));
 * Signals signals = SignalGenerator.of(truth).withNoise(0.1).draw(500, 1);
 * }</pre>
 *
 * <p>Samples are independent and Gaussian with mean zero. Their covariance is the pseudo-inverse of
 * the Laplacian of the factors' Cartesian product. This is the factor analysis model in section III
 * of S. K. Kadambari and S. P. Chepuri, <i>Product Graph Learning from Multi-domain Data with
 * Sparsity and Rank Constraints</i>, arXiv 2012.08090.
 *
 * <p>If no factor has more than 1,500 nodes, {@link #draw draw} decomposes each factor of n nodes
 * in O(n<sup>3</sup>) time and O(n<sup>2</sup>) memory. Reading a sample then takes time in
 * proportion to its cells times the sum of the factors' sizes. Otherwise each sample is a solve by
 * conjugate gradients to a relative residual of 1e-7, whose steps are linear in the product's
 * edges. Samples are never stored.
 *
 * @since 0.1.0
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
   *
   * @throws InvalidInputException if there is no factor, or as {@link SparseLaplacian#copyOf} does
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

  /**
   * Returns a copy that adds independent Gaussian noise of this standard deviation to each value.
   * The signal under it stays the same.
   *
   * @throws InvalidInputException if the deviation is negative or not finite
   */
  public SignalGenerator withNoise(double deviation) {
    return new SignalGenerator(truth, Require.nonNegative("The noise", deviation), missingRate);
  }

  /**
   * Returns a copy that turns each value into a gap with this probability. The other values stay
   * the same.
   *
   * @throws InvalidInputException unless the rate is at least 0 and below 1
   */
  public SignalGenerator withMissingRate(double rate) {
    Require.that(
        rate >= 0 && rate < 1, "The missing rate must be at least 0 and below 1, not %s.", rate);
    return new SignalGenerator(truth, noise, rate);
  }

  /** Returns the graph that the signals are drawn from. */
  public LearnedGraph truth() {
    return truth;
  }

  /**
   * Returns signals whose samples are computed, the same each time, when they are read. Reading one
   * throws an {@link InvalidInputException} if its solve does not converge in 100,000 steps.
   *
   * @throws InvalidInputException if the number of samples is below 1, or a sample cannot fit in an
   *     array or in memory
   * @throws CancellationException if the thread is interrupted while the factors are decomposed
   */
  public Signals draw(int samples, long seed) {
    Require.atLeastOne("The number of samples", samples);
    List<Axis> axes = truth.factors().stream().map(Factor::axis).toList();
    SmoothField field = SmoothField.of(truth.product(), samples);
    return new ComputedSignals(
        axes,
        samples,
        (sample, into, offset) -> {
          Random random = Seeds.random(seed, 1L + Objects.checkIndex(sample, samples));
          double[] values = field.draw(random);
          if (noise > 0 || missingRate > 0) {
            for (int cell = 0; cell < values.length; cell++) {
              double noisy = values[cell] + noise * random.nextGaussian();
              values[cell] = random.nextDouble() < missingRate ? Double.NaN : noisy;
            }
          }
          System.arraycopy(values, 0, into, offset, values.length);
        });
  }
}
