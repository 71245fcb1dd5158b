package org.productgraph.solvers.internal.restore;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.productgraph.internal.Vectors;
import org.productgraph.solvers.internal.restore.data.Period;
import org.productgraph.solvers.internal.restore.holdout.HiddenReadings;

/**
 * A weighted mean of some models' fills.
 *
 * @param shares by model; they add up to 1
 * @param period that of the values
 */
@SuppressWarnings("ArrayRecordComponent")
record Blend(double[] shares, Period period) {
  /** The error is flat near the best shares, so twentieths are fine enough. */
  private static final int PARTS = 20;

  /**
   * Where errors have a heavy tail, a test misses a weaker model's rare large ones. So the models'
   * own errors count too, by this much times the tail's weight. Without that the lost days of
   * Hangzhou's metro are filled 4% worse.
   */
  private static final double CAUTION = 0.25;

  /**
   * Hands out the parts one by one, each to the model that then lowers the error most (Caruana and
   * others 2004).
   */
  static Blend best(HiddenReadings hidden, List<double[]> fills, IntPredicate eligible) {
    double[] own = fills.stream().mapToDouble(fill -> hidden.errors(fill).score()).toArray();
    double caution = CAUTION * hidden.errors(fills.get(Vectors.order(own)[0])).tail();
    double[] parts = new double[fills.size()];
    for (int given = 1; given <= PARTS; given++) {
      double[] errors = new double[parts.length];
      for (int model = 0; model < parts.length; model++) {
        double[] more = parts.clone();
        more[model]++;
        Blend blend = ofParts(more, hidden.period());
        double error =
            hidden.errors(blend.of(fills)).score() + caution * Vectors.dot(blend.shares, own);
        errors[model] = eligible.test(model) ? error : Double.POSITIVE_INFINITY;
      }
      parts[Vectors.order(errors)[0]]++;
    }
    return ofParts(parts, hidden.period());
  }

  private static Blend ofParts(double[] parts, Period period) {
    return new Blend(Arrays.stream(parts).map(part -> part / Vectors.sum(parts)).toArray(), period);
  }

  /** The fills of a model without a share are not read. */
  double[] of(List<double[]> fills) {
    double[] main = fills.get(Vectors.order(shares)[shares.length - 1]);
    double[] blended = main.clone();
    for (int model = 0; model < shares.length; model++) {
      double[] own = fills.get(model);
      for (int k = 0; k < blended.length && shares[model] > 0; k++) {
        blended[k] += shares[model] * period.difference(own[k], main[k]);
      }
    }
    return blended;
  }
}
