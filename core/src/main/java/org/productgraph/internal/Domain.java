package org.productgraph.internal;

import org.productgraph.run.InvalidInputException;

/** The values that a transform takes, and what to do about one that it does not. */
public enum Domain {
  ALL(Double.NaN),
  POSITIVE(0),
  ABOVE_MINUS_ONE(-1);

  /** The highest value outside; no comparison with NaN holds. */
  private final double bound;

  Domain(double bound) {
    this.bound = bound;
  }

  public boolean excludes(double value) {
    return value <= bound;
  }

  /** Returns the error for an excluded value at a place in the data. */
  public InvalidInputException refusal(String place, double value) {
    return new InvalidInputException(
        Text.format(
            "The value at %s is %s, %s or, if it marks a gap, use `NaN, or withMissing(\"%s\") for"
                + " a file`.",
            place, Text.exact(value), advice(value), Text.exact(value)));
  }

  private String advice(double value) {
    if (this == ABOVE_MINUS_ONE) {
      return "and 1 more than that has no logarithm. Leave out `TransformedSignals.log1p`";
    }
    return value == 0
        ? "which has no logarithm. Use `TransformedSignals.log1p` in place of"
            + " `TransformedSignals.log`"
        : "which has no logarithm. Leave out `TransformedSignals.log`";
  }
}
