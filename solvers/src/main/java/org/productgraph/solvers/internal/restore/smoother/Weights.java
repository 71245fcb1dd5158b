package org.productgraph.solvers.internal.restore.smoother;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.productgraph.signal.Axis;
import org.productgraph.solvers.internal.restore.data.Readings;
import org.productgraph.solvers.internal.restore.data.RestorerSettings;

/**
 * The weights of the smoothing terms, as one vector: alpha for each axis, the cross term of each
 * axis with time, the bending along time, and the ridge.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Weights(double[] values) {
  private int axes() {
    return (values.length - 2) / 2;
  }

  public double alpha(int axis) {
    return values[axis];
  }

  double cross(int axis) {
    return values[axes() + axis];
  }

  double bending() {
    return values[values.length - 2];
  }

  public double ridge() {
    return values[values.length - 1];
  }

  /**
   * Returns the weights to start from: those that were fixed, and mild ones for the terms that
   * apply.
   */
  public static Weights initial(Readings readings) {
    RestorerSettings asked = readings.asked;
    int axes = readings.axes.size();
    double[] values = new double[2 * axes + 2];
    boolean changes = readings.time >= 0 && !asked.isPaper();
    for (int m = 0; m < axes; m++) {
      values[m] =
          asked
              .alphas()
              .getOrDefault(
                  readings.axes.get(m).name(),
                  readings.time < 0 || readings.time == m ? 0.1 : 0.01);
    }
    for (int m : readings.learned) {
      values[axes + m] = changes ? 0.1 : 0;
    }
    values[2 * axes] = changes ? 1e-3 : 0;
    values[2 * axes + 1] = asked.ridge().orElse(asked.isPaper() ? 1e-6 : 1e-3);
    return new Weights(values);
  }

  public Weights withoutChangeTerms() {
    double[] plain = values.clone();
    Arrays.fill(plain, axes(), values.length - 1, 0);
    return new Weights(plain);
  }

  /** Returns the positions of the weights that are in use and were not fixed. */
  public int[] free(Readings readings) {
    RestorerSettings asked = readings.asked;
    return IntStream.range(0, values.length)
        .filter(k -> values[k] > 0)
        .filter(k -> k >= axes() || !asked.alphas().containsKey(readings.axes.get(k).name()))
        .filter(k -> k < values.length - 1 || asked.ridge().isEmpty())
        .toArray();
  }

  Map<String, Double> describe(List<Axis> axes) {
    Map<String, Double> named = new LinkedHashMap<>();
    for (int m = 0; m < axes.size(); m++) {
      named.put("alpha " + axes.get(m).name(), alpha(m));
      if (cross(m) > 0) {
        named.put("cross " + axes.get(m).name(), cross(m));
      }
    }
    if (bending() > 0) {
      named.put("bending", bending());
    }
    named.put("ridge", ridge());
    return named;
  }
}
