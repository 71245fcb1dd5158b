package org.productgraph.app.session;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The seconds that the steps of a run took. */
public final class Stopwatch {
  private final Map<String, Double> seconds = new LinkedHashMap<>();

  public Stopwatch() {
    List.of("read", "statistics", "solve").forEach(step -> seconds.put(step, 0.0));
  }

  /** Runs some work and adds its time to a step. */
  public <T> T time(String step, Supplier<T> work) {
    long start = System.nanoTime();
    T result = work.get();
    seconds.merge(step, (System.nanoTime() - start) / 1e9, Double::sum);
    return result;
  }

  public Map<String, Double> seconds() {
    return Collections.unmodifiableMap(seconds);
  }
}
