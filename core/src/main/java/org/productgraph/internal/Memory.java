package org.productgraph.internal;

import java.util.Optional;
import org.productgraph.run.InvalidInputException;

/** Refuses work that cannot fit in the heap before it starts. */
public final class Memory {
  /** The longest array that every JVM allocates. */
  public static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  private Memory() {}

  /** Returns the bytes that one job may plan on. */
  public static double budget() {
    return 0.85 * Runtime.getRuntime().maxMemory();
  }

  /**
   * Throws unless {@code bytes} fit in the heap.
   *
   * @param job the subject of the message, such as "The distances between 90,000 nodes"
   * @param remedy a sentence on how to need less, or empty
   */
  public static void require(double bytes, String job, String remedy) {
    Optional<String> shortage = shortage(bytes, job, remedy);
    if (shortage.isPresent()) {
      throw new InvalidInputException(shortage.get());
    }
  }

  /** Returns the message that {@link #require} would throw, for a job that can be done without. */
  public static Optional<String> shortage(double bytes, String job, String remedy) {
    if (bytes <= budget()) {
      return Optional.empty();
    }
    return Optional.of(
        Text.format(
            "%s would need about %s of memory, and Java may use %s. %sTo allow more, set `the JVM"
                + " option -Xmx%.0fg`.",
            job,
            Text.bytes(bytes),
            Text.bytes((double) Runtime.getRuntime().maxMemory()),
            remedy.isEmpty() ? "" : remedy + " ",
            Math.ceil(1.3 * bytes / (1 << 30))));
  }
}
