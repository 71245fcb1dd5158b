package org.productgraph.solvers.internal.restore.holdout;

import java.util.LinkedHashMap;
import java.util.Map;
import org.productgraph.restore.Readings;
import org.productgraph.solvers.internal.restore.data.Gaps;
import org.productgraph.solvers.internal.restore.data.Levels;

/** The fills that anyone could make, against which a result is to be judged. */
public final class SimpleFills {
  private SimpleFills() {}

  /** Returns their errors by name. */
  public static Map<String, Errors> errors(HiddenReadings hidden) {
    Map<String, Errors> errors = new LinkedHashMap<>();
    for (int fold = 0, k = 0; fold < hidden.folds(); fold++) {
      Readings visible = hidden.visible(fold);
      Levels levels = Levels.of(visible, d -> d > 0, false);
      double[] lines = Gaps.interpolated(visible);
      for (int cell : hidden.cells(fold)) {
        double truth = hidden.truth(k++);
        double mean = levels.restore(cell, 0);
        errors.computeIfAbsent("mean fill", name -> new Errors()).add(mean - truth);
        if (visible.time() != Readings.NONE) {
          double line = Double.isNaN(lines[cell]) ? mean : lines[cell];
          errors.computeIfAbsent("linear interpolation", name -> new Errors()).add(line - truth);
        }
      }
    }
    return errors;
  }
}
