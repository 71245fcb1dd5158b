package org.productgraph;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Require;
import org.productgraph.internal.Vectors;
import org.productgraph.problem.Convergence;
import org.productgraph.problem.Solution;
import org.productgraph.problem.Status;
import org.productgraph.signal.Axis;

/** The graph of one axis, with what the method found along the way. Immutable. */
public final class Factor {
  private final Axis axis;
  private final Solution solution;
  private @Nullable Partition clusters;
  private double @Nullable [][] embedding;
  private @Nullable DMatrixRMaj precision;

  private Factor(Axis axis, Solution solution) {
    Require.that(
        axis.size() == solution.laplacian().size(),
        "Axis '%s' has %d nodes, but its graph has %d.",
        axis.name(),
        axis.size(),
        solution.laplacian().size());
    this.axis = axis;
    this.solution = solution;
  }

  /** Returns the factor that a solution gives an axis. */
  public static Factor of(Axis axis, Solution solution) {
    return new Factor(axis, solution);
  }

  /** Returns a factor that was given, not learned. */
  public static Factor fixed(Axis axis, Laplacian graph) {
    return new Factor(
        axis, Solution.of(SparseLaplacian.copyOf(graph), Convergence.direct(Status.FIXED)));
  }

  private Factor with(int nodes, Consumer<Factor> change) {
    Require.that(
        nodes == axis.size(), "Axis '%s' has %d nodes, not %d.", axis.name(), axis.size(), nodes);
    Factor copy = copy(solution);
    change.accept(copy);
    return copy;
  }

  private Factor copy(Solution changed) {
    Factor copy = new Factor(axis, changed);
    copy.clusters = clusters;
    copy.embedding = embedding;
    copy.precision = precision;
    return copy;
  }

  /** Returns a copy whose clusters are not simply its connected components. */
  public Factor withClusters(Partition clusters) {
    return with(clusters.size(), copy -> copy.clusters = clusters);
  }

  /** Returns a copy with coordinates for the nodes, a row each. */
  public Factor withEmbedding(double[][] embedding) {
    return with(embedding.length, copy -> copy.embedding = Vectors.copy(embedding));
  }

  /** Returns a copy whose true estimate is a signed precision matrix. */
  public Factor withPrecision(DMatrixRMaj precision) {
    return with(precision.numRows, copy -> copy.precision = precision.copy());
  }

  Factor withRewordedWarnings(UnaryOperator<String> wording) {
    Solution reworded = Solution.of(laplacian(), convergence());
    for (Map.Entry<String, Double> parameter : parameters().entrySet()) {
      reworded = reworded.withParameter(parameter.getKey(), parameter.getValue());
    }
    for (String warning : warnings()) {
      reworded = reworded.withWarning(wording.apply(warning));
    }
    return copy(reworded);
  }

  /** Returns the axis. */
  public Axis axis() {
    return axis;
  }

  /**
   * Returns the graph. If there is a {@link #precision} matrix, it has the sizes of its entries.
   */
  public SparseLaplacian laplacian() {
    return solution.laplacian();
  }

  /** Returns the status, objective, gap and history of the solve. */
  public Convergence convergence() {
    return solution.convergence();
  }

  /** Returns the values that the method chose or was given, such as "beta". */
  public Map<String, Double> parameters() {
    return solution.parameters();
  }

  /** Returns the warnings about this axis. */
  public List<String> warnings() {
    return solution.warnings();
  }

  /** Returns the clusters: the connected components, unless the method found others. */
  public Partition clusters() {
    return clusters != null ? clusters : laplacian().components();
  }

  /** Returns the spectral embedding, a row per node, if the method computed one. */
  public Optional<double[][]> embedding() {
    return Optional.ofNullable(embedding).map(Vectors::copy);
  }

  /** Returns the signed precision matrix, from methods that estimate one and not a Laplacian. */
  public Optional<DMatrixRMaj> precision() {
    return Optional.ofNullable(precision).map(DMatrixRMaj::copy);
  }

  @Override
  public String toString() {
    return axis.name() + ": " + laplacian();
  }
}
