package org.productgraph.solvers.internal.restore.spectral;

import java.util.Arrays;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.kernel.Kernel;
import org.productgraph.internal.kernel.Kernels;
import org.productgraph.run.Execution;
import org.productgraph.solvers.internal.restore.data.Dimensions;

/** Fills the gaps of an array with their mean under a Gaussian field that is fitted to it. */
public final class SpectralModel {
  /** With 14 rounds the error on car park counts was 7% higher; other data needed fewer. */
  private static final int ROUNDS = 20;

  /** From this many cells on, a fit takes over a minute in full, and gets half the rounds. */
  private static final int LARGE = 4_000_000;

  /** A fit of this many rounds tells a good scale from a bad one, in a fifth of the time. */
  public static final int TRIAL_ROUNDS = 5;

  /** The transforms of a whole restoration, roughly: five fits of 1,000 each. */
  private static final int TRANSFORMS = 5000;

  /** The arrays of one fit that are as long as the data, and those as long as its gaps. */
  private static final int CELL_ARRAYS = 10;

  private static final int GAP_ARRAYS = 10;

  /**
   * The old and the new basis are each stored three times, and the decomposition takes four more.
   */
  private static final int MATRICES = 10;

  /**
   * A filled array.
   *
   * @param values the fill, and elsewhere the readings up to rounding
   * @param converged whether the solve for the gaps reached its tolerance
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Fill(double[] values, boolean converged) {}

  private final Dimensions dimensions;
  private final double readingShare;
  private final FieldLayout layout;

  /** Prepares the model for arrays in which about this share of the cells has a reading. */
  public SpectralModel(Dimensions dimensions, double readingShare) {
    this.dimensions = dimensions;
    this.readingShare = readingShare;
    layout = new FieldLayout(dimensions, readingShare);
  }

  /** Returns about how many bytes one call of {@link #fill} takes. */
  public double bytes() {
    double squares =
        Arrays.stream(layout.learnedDimensions())
            .mapToDouble(d -> Math.pow(layout.shape.size(d), 2))
            .sum();
    return Double.BYTES
        * (layout.shape.cells() * (CELL_ARRAYS + GAP_ARRAYS * (1 - readingShare))
            + MATRICES * squares * (layout.bandEdges().length - 1));
  }

  /** Returns the rounds that a fit needs. */
  public int rounds() {
    return dimensions.shape().cells() < LARGE ? ROUNDS : ROUNDS / 2;
  }

  /** Fills the cells that are NaN. The result depends on the seed, and not on the threads. */
  public Fill fill(
      double[] values, int rounds, long seed, Execution execution, Runnable afterRound) {
    SeriesUnits units = new SeriesUnits(values, dimensions);
    int[] places = layout.places();
    double[] stored = Vectors.filled(layout.shape.cells(), Double.NaN);
    for (int cell = 0; cell < values.length; cell++) {
      stored[places[cell]] = units.standardise(cell, values[cell]);
    }
    Kernel kernel = Kernels.forWork(TRANSFORMS * layout.denseWork());
    StochasticEm fit = new StochasticEm(stored, layout, kernel, seed, execution);
    double[] filled = fit.run(rounds, afterRound);
    double[] result = new double[values.length];
    Arrays.setAll(result, cell -> units.restore(cell, filled[places[cell]]));
    return new Fill(result, fit.isConverged());
  }
}
