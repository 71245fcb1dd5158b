package org.productgraph.problem;

import java.util.List;

/**
 * How a solve ended, and how near it came to the best graph.
 *
 * @param status how it ended
 * @param iterations the iterations it took
 * @param objective the value reached
 * @param gap how far from optimal the result can be, relative to the problem's scale, by the
 *     measure that the solver documents; 0 at the optimum
 * @param history the solver's measure of its error, from the first iteration to the last
 * @since 0.1.0
 */
public record Convergence(
    Status status, int iterations, double objective, double gap, List<Double> history) {
  /** Copies the history. */
  public Convergence {
    history = List.copyOf(history);
  }

  /** Returns the diagnostics of a result that takes no iteration. */
  public static Convergence direct(Status status) {
    return new Convergence(status, 0, 0, 0, List.of());
  }
}
