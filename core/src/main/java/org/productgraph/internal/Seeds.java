package org.productgraph.internal;

import java.util.Random;
import java.util.SplittableRandom;

/** Independent random streams from one seed. */
public final class Seeds {
  private Seeds() {}

  /** Returns a well-mixed seed for the numbered stream. */
  public static long derive(long seed, long stream) {
    return new SplittableRandom(new SplittableRandom(seed).nextLong() + stream).nextLong();
  }

  /** Returns the numbered stream. {@link Random} gives the same numbers on every JDK. */
  public static Random random(long seed, long stream) {
    return new Random(derive(seed, stream));
  }
}
