package org.productgraph.solvers.internal.restore.data;

import java.util.Optional;
import java.util.OptionalDouble;
import org.productgraph.internal.Require;

/**
 * What the user has said that the series can be. Whatever is not given is left to the data.
 *
 * @param low the floor
 * @param high the ceiling
 * @param rising whether the series never fall
 * @param period that of the values
 */
public record Domain(
    OptionalDouble low, OptionalDouble high, Optional<Boolean> rising, Period period) {
  static final Domain OPEN =
      new Domain(OptionalDouble.empty(), OptionalDouble.empty(), Optional.empty(), Period.NONE);

  public Domain {
    Require.that(
        low.orElse(Double.NEGATIVE_INFINITY) < high.orElse(Double.POSITIVE_INFINITY),
        "The floor must be a number below the ceiling.");
    Require.that(
        !period.exists() || (low.isEmpty() && high.isEmpty() && !rising.orElse(false)),
        "Values with `withPeriod` go round, so they have no floor or ceiling, and do not only"
            + " rise.");
  }

  public Domain withLow(double value) {
    return new Domain(OptionalDouble.of(value), high, rising, period);
  }

  public Domain withHigh(double value) {
    return new Domain(low, OptionalDouble.of(value), rising, period);
  }

  public Domain withRising(boolean value) {
    return new Domain(low, high, Optional.of(value), period);
  }

  public Domain withPeriod(double length) {
    return new Domain(low, high, rising, new Period(length));
  }
}
