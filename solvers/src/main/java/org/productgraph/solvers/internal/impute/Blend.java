package org.productgraph.solvers.internal.impute;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.productgraph.solvers.internal.restore.HiddenReadings;
import org.productgraph.solvers.internal.restore.TunedSmoother;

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

  /** Returns the blend that fills the hidden readings best; of equals, that nearest the graphs. */
  static Blend best(HiddenReadings hidden, double[] ofGraphs, double[] ofSpectral) {
    return IntStream.rangeClosed(0, STEPS)
        .mapToObj(step -> new Blend((double) step / STEPS))
        .min(Comparator.comparingDouble(b -> hidden.errors(b.of(ofGraphs, ofSpectral)).score()))
        .orElseThrow();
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
