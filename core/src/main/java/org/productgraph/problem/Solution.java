package org.productgraph.problem;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.productgraph.graph.SparseLaplacian;

/**
 * What a {@link Solver} returns: a graph, how the solve ended, and any values and warnings that it
 * recorded. Immutable.
 *
 * @since 0.1.0
 */
public final class Solution {
  private final SparseLaplacian laplacian;
  private final Convergence convergence;
  private final Map<String, Double> parameters;
  private final List<String> warnings;

  private Solution(
      SparseLaplacian laplacian,
      Convergence convergence,
      Map<String, Double> parameters,
      List<String> warnings) {
    this.laplacian = laplacian;
    this.convergence = convergence;
    this.parameters = parameters;
    this.warnings = warnings;
  }

  /** Returns a solution without parameters or warnings. */
  public static Solution of(SparseLaplacian laplacian, Convergence convergence) {
    return new Solution(laplacian, convergence, Map.of(), List.of());
  }

  /** Returns a copy with another graph, such as a rescaled one. */
  public Solution withLaplacian(SparseLaplacian laplacian) {
    return new Solution(laplacian, convergence, parameters, warnings);
  }

  /** Returns a copy with other diagnostics. */
  public Solution withConvergence(Convergence convergence) {
    return new Solution(laplacian, convergence, parameters, warnings);
  }

  /** Returns a copy that records a value that was chosen or given, such as "beta". */
  public Solution withParameter(String name, double value) {
    Map<String, Double> more = new TreeMap<>(parameters);
    more.put(name, value);
    return new Solution(laplacian, convergence, Collections.unmodifiableMap(more), warnings);
  }

  /** Returns a copy with one more warning: a sentence or two for the user, with the remedy. */
  public Solution withWarning(String warning) {
    return new Solution(
        laplacian,
        convergence,
        parameters,
        Stream.concat(warnings.stream(), Stream.of(warning)).toList());
  }

  /** Returns the graph. */
  public SparseLaplacian laplacian() {
    return laplacian;
  }

  /** Returns the diagnostics. */
  public Convergence convergence() {
    return convergence;
  }

  /** Returns the recorded values by name. */
  public Map<String, Double> parameters() {
    return parameters;
  }

  /** Returns the warnings. */
  public List<String> warnings() {
    return warnings;
  }
}
