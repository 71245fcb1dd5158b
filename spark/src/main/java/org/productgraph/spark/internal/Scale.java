package org.productgraph.spark.internal;

import java.util.function.IntFunction;
import org.productgraph.internal.Text;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Signals;
import org.productgraph.signal.TransformedSignals;

/** The scale that the cells are compared on, once their rows have been combined. */
public enum Scale {
  PLAIN(Double.NEGATIVE_INFINITY),
  LOG(0),
  LOG1P(-1);

  /** Every value must lie above this. */
  private final double bound;

  Scale(double bound) {
    this.bound = bound;
  }

  Signals apply(Signals signals) {
    return switch (this) {
      case PLAIN -> signals;
      case LOG -> TransformedSignals.log(signals);
      case LOG1P -> TransformedSignals.log1p(signals);
    };
  }

  /** Refuses a value ahead of core, which could only name its place in a batch. */
  void check(double[] values, IntFunction<String> place) {
    for (int cell = 0; cell < values.length; cell++) {
      if (values[cell] <= bound) {
        String value = Text.exact(values[cell]);
        throw new InvalidInputException(
            Text.format(
                "The value at %s is %s, %s or, if it marks a gap, add `withMissing(\"%s\")`.",
                place.apply(cell), value, advice(values[cell]), value));
      }
    }
  }

  private String advice(double value) {
    if (this == LOG1P) {
      return "and 1 more than that has no logarithm. Leave out `TransformedSignals.log1p`";
    }
    return value == 0
        ? "which has no logarithm. Use `TransformedSignals.log1p` in place of"
            + " `TransformedSignals.log`"
        : "which has no logarithm. Leave out `TransformedSignals.log`";
  }
}
