package org.productgraph.io.options;

import java.util.List;
import java.util.Optional;
import org.productgraph.internal.Require;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Signals;

/**
 * New values for a file, with what is to be written beside them. Immutable.
 *
 * @since 0.3.0
 */
public final class Completion {
  private final Signals values;
  private final List<Signals> bounds;
  private final Optional<Signals> suspects;

  private Completion(Signals values, List<Signals> bounds, Optional<Signals> suspects) {
    this.values = values;
    this.bounds = bounds;
    this.suspects = suspects;
  }

  /** Takes the new values. A gap among them stays a gap. */
  public static Completion of(Signals values) {
    return new Completion(values, List.of(), Optional.empty());
  }

  /**
   * Adds the ends of an interval for every cell, which equal the reading where there is one.
   *
   * @throws InvalidInputException unless they have the axes and samples of the values
   */
  public Completion withBounds(Signals lower, Signals upper) {
    Require.that(
        fits(lower) && fits(upper),
        "The lower and upper bounds must have the axes and samples of the input.");
    return new Completion(values, List.of(lower, upper), suspects);
  }

  /**
   * Adds marks, which are 1 at each suspect reading and 0 elsewhere.
   *
   * @throws InvalidInputException unless they have the axes and samples of the values
   */
  public Completion withSuspects(Signals marks) {
    Require.that(fits(marks), "The marks must have the axes and samples of the input.");
    return new Completion(values, bounds, Optional.of(marks));
  }

  private boolean fits(Signals other) {
    return other.axes().equals(values.axes()) && other.samples() == values.samples();
  }

  /** Returns the new values. */
  public Signals values() {
    return values;
  }

  /** Returns the lower and the upper bounds, or nothing. */
  public List<Signals> bounds() {
    return bounds;
  }

  /** Returns the marks of the suspect readings, if any were given. */
  public Optional<Signals> suspects() {
    return suspects;
  }
}
