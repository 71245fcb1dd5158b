package org.productgraph.solvers.internal.restore;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.productgraph.internal.Vectors;
import org.productgraph.solvers.internal.restore.holdout.HiddenReadings;
import org.productgraph.solvers.internal.restore.smoother.TunedSmoother;
import org.productgraph.solvers.internal.restore.spectral.SpectralTuning;

/**
 * A weighted mean of the two models' fills.
 *
 * @param spectral the spectral model's share
 */
record Blend(double spectral) {
  /** The blend's name in a table of errors. */
  static final String NAME = "blend";

  /** The error is flat near the best share, so twentieths are fine enough. */
  private static final int STEPS = 20;

  /**
   * Finds the blend that fills the hidden readings best, and then gives the spectral model more for
   * as long as that is not clearly worse. Its final fill averages several fits, and so is better
   * than its hidden ones; and it follows rare large swings, which few hidden outages contain.
   */
  static Blend best(HiddenReadings hidden, double[] ofGraphs, double[] ofSpectral) {
    IntFunction<double[]> fills = step -> new Blend((double) step / STEPS).of(ofGraphs, ofSpectral);
    double[] scores = new double[STEPS + 1];
    Arrays.setAll(scores, step -> hidden.errors(fills.apply(step)).score());
    int step = Vectors.order(scores)[0];
    double[] best = fills.apply(step);
    while (step < STEPS && !hidden.areClearlyBetter(best, fills.apply(step + 1), 1)) {
      step++;
    }
    return new Blend((double) step / STEPS);
  }

  /** The fills of a model without a share are not read. */
  double[] of(double[] ofGraphs, double[] ofSpectral) {
    if (spectral == 0) {
      return ofGraphs;
    }
    if (spectral == 1) {
      return ofSpectral;
    }
    double[] fills = new double[ofGraphs.length];
    Arrays.setAll(fills, k -> (1 - spectral) * ofGraphs[k] + spectral * ofSpectral[k]);
    return fills;
  }

  /** Returns the shares by the models' names. */
  Map<String, Double> describe() {
    Map<String, Double> shares = new LinkedHashMap<>();
    shares.put(TunedSmoother.NAME, Math.rint(STEPS * (1 - spectral)) / STEPS);
    shares.put(SpectralTuning.NAME, spectral);
    return shares;
  }
}
