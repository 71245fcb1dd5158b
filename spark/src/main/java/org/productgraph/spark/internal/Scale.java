package org.productgraph.spark.internal;

import java.util.function.IntFunction;
import org.productgraph.internal.Domain;
import org.productgraph.signal.Signals;
import org.productgraph.signal.TransformedSignals;

/** The scale that the cells are compared on, once their rows have been combined. */
public enum Scale {
  PLAIN(Domain.ALL),
  LOG(Domain.POSITIVE),
  LOG1P(Domain.ABOVE_MINUS_ONE);

  private final Domain domain;

  Scale(Domain domain) {
    this.domain = domain;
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
      if (domain.excludes(values[cell])) {
        throw domain.refusal(place.apply(cell), values[cell]);
      }
    }
  }
}
