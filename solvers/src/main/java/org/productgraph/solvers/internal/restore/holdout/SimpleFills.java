package org.productgraph.solvers.internal.restore.holdout;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.productgraph.internal.Vectors;
import org.productgraph.restore.Readings;
import org.productgraph.solvers.internal.restore.data.Gaps;
import org.productgraph.solvers.internal.restore.data.Levels;

/** The fills that anyone could make, against which a result is to be judged. */
public final class SimpleFills {
  private SimpleFills() {}

  /** Returns their errors by name. */
  public static Map<String, Errors> errors(HiddenReadings hidden) {
    Map<String, Errors> errors = new LinkedHashMap<>();
    errors.put("mean fill", errors(hidden, SimpleFills::means));
    if (hidden.visible(0).time() != Readings.NONE) {
      errors.put("linear interpolation", errors(hidden, SimpleFills::lines));
    }
    return errors;
  }

  private static Errors errors(
      HiddenReadings hidden, Function<Readings, IntToDoubleFunction> method) {
    double[][] fills = new double[hidden.folds()][];
    for (int fold = 0; fold < fills.length; fold++) {
      int[] cells = hidden.cells(fold);
      List<double[]> parts =
          hidden.period().parts(hidden.visible(fold)).stream()
              .map(part -> Arrays.stream(cells).mapToDouble(method.apply(part)).toArray())
              .toList();
      fills[fold] = hidden.period().join(parts);
    }
    return hidden.errors(Vectors.joined(fills));
  }

  private static IntToDoubleFunction means(Readings visible) {
    Levels levels = Levels.of(visible, d -> d > 0, false);
    return cell -> levels.restore(cell, 0);
  }

  private static IntToDoubleFunction lines(Readings visible) {
    double[] lines = Gaps.interpolated(visible);
    IntToDoubleFunction means = means(visible);
    return cell -> Double.isNaN(lines[cell]) ? means.applyAsDouble(cell) : lines[cell];
  }
}
