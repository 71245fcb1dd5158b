package org.productgraph.internal;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The standard normal distribution. */
public final class Normal {
  private Normal() {}

  /** Returns the probability of a value above this one. */
  public static double tail(double value) {
    return Erfc.value(value / Math.sqrt(2)) / 2;
  }

  /** Returns the value that has this probability below it. */
  public static double quantile(double probability) {
    return -Math.sqrt(2) * InverseErfc.value(2 * probability);
  }
}
