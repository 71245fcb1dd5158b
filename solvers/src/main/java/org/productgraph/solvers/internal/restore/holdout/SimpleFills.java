package org.productgraph.solvers.internal.restore.holdout;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.productgraph.internal.Vectors;
import org.productgraph.solvers.internal.restore.data.Interpolation;
import org.productgraph.solvers.internal.restore.data.Levels;
import org.productgraph.solvers.internal.restore.data.Readings;

/** The fills that anyone could make, against which a result is to be judged. */
public final class SimpleFills {
  private SimpleFills() {}

  /**
   * Returns their errors by name.
   *
   * @param time the dimension to interpolate along, with the samples as the first, or -1
   */
  public static Map<String, Errors> errors(Readings readings, HiddenReadings hidden, int time) {
    int cells = readings.shape.cells();
    double[] means =
        hidden.fills(
            fold -> {
              Levels levels = Levels.of(readings, hidden.masked(readings.raw(), fold), false);
              return cell -> levels.restore(cell % cells, 0);
            });
    Map<String, Errors> errors = new LinkedHashMap<>();
    errors.put("mean fill", hidden.errors(means));
    if (time >= 0) {
      double[] lines =
          hidden.fills(
              fold -> {
                double[] values = Vectors.joined(hidden.masked(readings.raw(), fold));
                Interpolation.along(time, readings.shapeWithSamples(), values);
                return cell -> values[cell];
              });
      Arrays.setAll(lines, k -> Double.isNaN(lines[k]) ? means[k] : lines[k]);
      errors.put("linear interpolation", hidden.errors(lines));
    }
    return errors;
  }
}
