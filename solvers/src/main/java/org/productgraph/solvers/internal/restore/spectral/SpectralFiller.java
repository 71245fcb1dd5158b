package org.productgraph.solvers.internal.restore.spectral;

import java.util.List;
import org.productgraph.internal.Seeds;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.kernel.Kernel;
import org.productgraph.internal.kernel.Kernels;
import org.productgraph.restore.Fill;
import org.productgraph.restore.GapModel;
import org.productgraph.restore.Readings;
import org.productgraph.solvers.internal.restore.data.Levels;
import org.productgraph.solvers.internal.restore.numerics.SideBySide;

/**
 * The spectral model with one way to take the dimensions.
 *
 * @param outer the dimension that it joins with time, as days are with their hours, or none
 * @param choices says so
 */
record SpectralFiller(int outer, List<String> choices) implements GapModel.Filler {
  /** With 12 rounds Birmingham's car parks are filled a fifth worse; other data needs fewer. */
  private static final int ROUNDS = 20;

  /** From this many cells on, a fit takes over a minute in full, and gets half the rounds. */
  private static final int LARGE = 4_000_000;

  /** The result averages this many fits, which lowers the error on real data by about 1%. */
  private static final int FITS = 2;

  /** The transforms of a whole restoration, roughly: five fits of 1,000 each. */
  private static final int TRANSFORMS = 5000;

  @Override
  public Fill fill(GapModel.Task task) {
    Readings readings = task.readings();
    FieldLayout layout = new FieldLayout(readings, outer);
    Levels levels = Levels.of(readings, d -> false, true);
    int[] places = layout.places();
    Readings stored = stored(levels.remove(), layout, places);
    Kernel kernel = Kernels.forWork(TRANSFORMS * layout.denseWork());
    int full = readings.cells() < LARGE ? ROUNDS : ROUNDS / 2;
    int rounds = task.purpose() == GapModel.Purpose.TRIAL ? StochasticEm.TRIAL_ROUNDS : full;
    int[] cells = task.cells();
    List<StochasticEm.Result> fits =
        SideBySide.run(
            task.purpose() == GapModel.Purpose.RESULT ? FITS : 1,
            SpectralModel.bytesOfFit(readings),
            task.execution(),
            (k, execution) ->
                new StochasticEm(stored, layout, kernel, Seeds.derive(task.seed(), k), execution)
                    .run(rounds));
    double[] mean = new double[cells.length];
    for (StochasticEm.Result fit : fits) {
      for (int k = 0; k < cells.length; k++) {
        mean[k] += levels.restore(cells[k], fit.values()[places[cells[k]]]) / fits.size();
      }
    }
    return fits.stream().allMatch(StochasticEm.Result::converged)
        ? Fill.of(mean)
        : Fill.of(mean)
            .withUnconverged(
                "Not converged: the spectral model's solve for the gaps ran out of iterations."
                    + " Try `withModel(GRAPH)`.");
  }

  private static Readings stored(Readings readings, FieldLayout layout, int[] places) {
    double[] stored = Vectors.filled(layout.shape.cells(), Double.NaN);
    for (int cell = 0; cell < places.length; cell++) {
      stored[places[cell]] = readings.get(cell);
    }
    return layout.readings(stored);
  }
}
