package org.productgraph.parquet.internal;

import org.jspecify.annotations.Nullable;
import org.productgraph.run.InvalidInputException;

/** The error for bytes that break the rules of the format. */
final class Damage {
  private Damage() {}

  /** Throws unless the condition holds; the detail says what is wrong then. */
  static void unless(boolean condition, String detail) {
    if (!condition) {
      throw of(detail, null);
    }
  }

  static InvalidInputException of(String detail, @Nullable Throwable cause) {
    InvalidInputException damage =
        new InvalidInputException(
            "This is not a whole Parquet file; it may be damaged or cut short. Save or copy it"
                + " again. ("
                + detail
                + ")");
    damage.initCause(cause);
    return damage;
  }
}
