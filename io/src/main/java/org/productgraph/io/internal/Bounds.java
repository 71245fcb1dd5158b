package org.productgraph.io.internal;

import org.productgraph.internal.Require;
import org.productgraph.signal.Signals;

/** The two ends of an interval for every cell of some signals. */
public record Bounds(Signals lower, Signals upper) {
  /** Returns the bounds, which must have the shape of the signals that they surround. */
  public static Bounds around(Signals values, Signals lower, Signals upper) {
    Require.that(
        fits(lower, values) && fits(upper, values),
        "The lower and upper bounds must have the axes and samples of the input.");
    return new Bounds(lower, upper);
  }

  private static boolean fits(Signals bound, Signals values) {
    return bound.axes().equals(values.axes()) && bound.samples() == values.samples();
  }
}
