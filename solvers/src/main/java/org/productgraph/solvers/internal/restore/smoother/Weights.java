package org.productgraph.solvers.internal.restore.smoother;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.productgraph.solvers.internal.restore.data.RestorerSettings;

/**
 * The weights of the smoothing terms, as one vector: that of each axis on the values, that of each
 * on the changes along time, and the ridge.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Weights(double[] values) {
  /**
   * Where the search starts, and all that data too small to tune on gets. An axis beside time
   * starts at a tenth of the usual weight.
   */
  private static final double USUAL = 0.1;

  private static final double SLIGHT = 1e-3;

  private int axes() {
    return values.length / 2;
  }

  public double alpha(int axis) {
    return values[axis];
  }

  /** Returns the bending for time itself, and the cross term for any other axis. */
  double onChanges(int axis) {
    return values[axes() + axis];
  }

  public double ridge() {
    return values[values.length - 1];
  }

  /**
   * Returns the weights to start from: those that were fixed, and mild ones for the terms that
   * apply.
   */
  public static Weights initial(SmootherAxes roles) {
    RestorerSettings asked = roles.asked();
    int axes = roles.all().size();
    double[] values = new double[2 * axes + 1];
    for (int m = 0; m < axes; m++) {
      boolean besideTime = roles.time() >= 0 && roles.time() != m;
      values[m] = asked.alphas().getOrDefault(roles.name(m), besideTime ? USUAL / 10 : USUAL);
      if (roles.time() >= 0 && !asked.isPaper()) {
        values[axes + m] = besideTime ? USUAL : SLIGHT;
      }
    }
    values[2 * axes] = asked.ridge().orElse(asked.isPaper() ? 1e-6 : SLIGHT);
    return new Weights(values);
  }

  public Weights withoutChangeTerms() {
    double[] plain = values.clone();
    Arrays.fill(plain, axes(), values.length - 1, 0);
    return new Weights(plain);
  }

  /** Returns the positions of the weights that are in use and were not fixed. */
  public int[] free(SmootherAxes roles) {
    RestorerSettings asked = roles.asked();
    return IntStream.range(0, values.length)
        .filter(k -> values[k] > 0)
        .filter(k -> k >= axes() || !asked.alphas().containsKey(roles.name(k)))
        .filter(k -> k < values.length - 1 || asked.ridge().isEmpty())
        .toArray();
  }

  Map<String, Double> describe(SmootherAxes roles) {
    Map<String, Double> named = new LinkedHashMap<>();
    for (int m = 0; m < axes(); m++) {
      named.put("alpha " + roles.name(m), alpha(m));
      if (onChanges(m) > 0) {
        named.put(m == roles.time() ? "bending" : "cross " + roles.name(m), onChanges(m));
      }
    }
    named.put("ridge", ridge());
    return named;
  }
}
