package org.productgraph;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Require;
import org.productgraph.internal.Vectors;
import org.productgraph.problem.Convergence;
import org.productgraph.problem.Solution;
import org.productgraph.problem.Status;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Distance;

/**
 * The graph of one axis, with what the method found along the way: clusters, warnings and the
 * record of the solve. {@link LearnedGraph#factor} returns it, and {@link #laplacian} is the graph
 * itself. Node i of the graph has the label {@code axis().label(i)}.
 *
 * <p>A factor is immutable. The methods that make or copy one are for those who write a {@link
 * Learner}. No method of this class solves anything.
 *
 * @since 0.1.0
 */
public final class Factor {
  private final Axis axis;
  private final Solution solution;
  private @Nullable Partition clusters;
  private double @Nullable [][] embedding;
  private double @Nullable [] confidence;
  private @Nullable DMatrixRMaj precision;
  private @Nullable String distance;
  private @Nullable String reason;
  private @Nullable PairValues stability;
  private @Nullable PairValues signs;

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

  /**
   * Returns the factor that a solution gives an axis.
   *
   * @throws InvalidInputException if the axis and the graph differ in their number of nodes
   */
  public static Factor of(Axis axis, Solution solution) {
    return new Factor(axis, solution);
  }

  /**
   * Returns a factor that was given, not learned.
   *
   * @throws InvalidInputException if the axis and the graph differ in their number of nodes, or as
   *     {@link SparseLaplacian#copyOf} does
   */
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
    copy.confidence = confidence;
    copy.precision = precision;
    copy.distance = distance;
    copy.reason = reason;
    copy.stability = stability;
    copy.signs = signs;
    return copy;
  }

  /**
   * Returns a copy with these clusters, in place of the graph's connected components.
   *
   * @throws InvalidInputException if the partition has another number of nodes than the axis
   */
  public Factor withClusters(Partition clusters) {
    return with(clusters.size(), copy -> copy.clusters = clusters);
  }

  /**
   * Returns a copy with a {@link #confidence} for each node.
   *
   * @throws InvalidInputException unless there is one for each node, from 0 to 1
   * @since 0.3.0
   */
  public Factor withConfidence(double[] confidence) {
    for (double share : confidence) {
      Require.that(share >= 0 && share <= 1, "A confidence is from 0 to 1, not %s.", share);
    }
    return with(confidence.length, copy -> copy.confidence = confidence.clone());
  }

  /**
   * Returns a copy with coordinates for the nodes, a row each.
   *
   * @throws InvalidInputException unless there are as many rows as nodes
   */
  public Factor withEmbedding(double[][] embedding) {
    return with(embedding.length, copy -> copy.embedding = Vectors.copy(embedding));
  }

  /**
   * Returns a copy with a precision matrix, the inverse of a covariance matrix, for a method that
   * estimates one and not a Laplacian.
   *
   * @throws InvalidInputException unless the matrix has as many rows as there are nodes
   */
  public Factor withPrecision(DMatrixRMaj precision) {
    return with(precision.numRows, copy -> copy.precision = precision.copy());
  }

  /**
   * Returns a copy that records the {@link Distance} that it was learned with.
   *
   * @since 0.2.0
   */
  public Factor withDistance(String distance) {
    return with(axis.size(), copy -> copy.distance = distance);
  }

  /**
   * Returns a copy that records why its distance was chosen.
   *
   * @since 0.2.0
   */
  public Factor withReason(String reason) {
    return with(axis.size(), copy -> copy.reason = reason);
  }

  /**
   * Returns a copy with a stability between 0 and 1 for each edge. Other pairs are not read.
   *
   * @throws InvalidInputException if the values are for another number of nodes, or that of an edge
   *     is not from 0 to 1
   * @since 0.2.0
   */
  public Factor withStability(PairValues stability) {
    return with(stability.size(), copy -> copy.stability = ofEdges(stability));
  }

  private PairValues ofEdges(PairValues shares) {
    SparseLaplacian.Builder kept = SparseLaplacian.builder(axis.size());
    laplacian()
        .forEachEdge(
            (i, j, weight) -> {
              double share = shares.get(i, j);
              Require.that(share >= 0 && share <= 1, "A stability is from 0 to 1, not %s.", share);
              kept.add(i, j, share);
            });
    return PairValues.of(axis.size(), new Shares(kept.build()));
  }

  /** A record, so that equal stabilities are equal. */
  private record Shares(SparseLaplacian weights) implements PairValues.Formula {
    @Override
    public double at(int first, int second) {
      return weights.weight(first, second);
    }
  }

  /**
   * Returns a copy with a sign for each edge: -1 where the value is negative, and otherwise 1.
   * Other pairs are not read.
   *
   * @throws InvalidInputException if the values are for another number of nodes
   * @since 0.3.0
   */
  public Factor withSigns(PairValues values) {
    return with(values.size(), copy -> copy.signs = signsOf(values));
  }

  private PairValues signsOf(PairValues values) {
    SparseLaplacian.Builder negative = SparseLaplacian.builder(axis.size());
    laplacian().forEachEdge((i, j, weight) -> negative.add(i, j, values.get(i, j) < 0 ? 1 : 0));
    return PairValues.of(axis.size(), new Signs(negative.build()));
  }

  private record Signs(SparseLaplacian negative) implements PairValues.Formula {
    @Override
    public double at(int first, int second) {
      return negative.weight(first, second) > 0 ? -1 : 1;
    }
  }

  /** Adds a warning, unless it is there already. */
  Factor withWarning(String warning) {
    return warnings().contains(warning) ? this : copy(solution.withWarning(warning));
  }

  Factor withRewordedWarnings(UnaryOperator<String> wording) {
    Solution reworded = Solution.of(laplacian(), convergence());
    for (Map.Entry<String, Double> parameter : parameters().entrySet()) {
      reworded = reworded.withParameter(parameter.getKey(), parameter.getValue());
    }
    for (String warning : warnings()) {
      reworded = reworded.withWarning(wording.apply(warning));
    }
    Factor copy = copy(reworded);
    copy.reason = reason == null ? null : wording.apply(reason);
    return copy;
  }

  /** Returns the axis. */
  public Axis axis() {
    return axis;
  }

  /**
   * Returns the graph. If there is a {@link #precision} matrix, the weights are the absolute values
   * of its entries off the diagonal.
   */
  public SparseLaplacian laplacian() {
    return solution.laplacian();
  }

  /** Returns how the solve ended, and how near to the optimum it came. */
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

  /**
   * Returns the clusters. Unless the method found others, they are the connected components, which
   * each call finds by a pass over the edges.
   */
  public Partition clusters() {
    return clusters != null ? clusters : laplacian().components();
  }

  /**
   * Returns how surely each node belongs to its cluster, from 0 to 1. The graph of near neighbours
   * is perturbed and clustered again, many times. A node's confidence is the share of the times
   * that it lands mostly among the nodes of its own cluster.
   *
   * <p>It is there if the number of clusters was {@linkplain
   * ProductGraphLearner#withSuggestedComponents suggested}, and for a given number with the methods
   * {@code auto} and {@code direct}.
   *
   * @since 0.3.0
   */
  public Optional<double[]> confidence() {
    return Optional.ofNullable(confidence).map(double[]::clone);
  }

  /**
   * Returns coordinates for the nodes, a row each, if the method computed them. They are the
   * graph's lowest eigenvectors, in which the nodes of one cluster lie close together.
   */
  public Optional<double[][]> embedding() {
    return Optional.ofNullable(embedding).map(Vectors::copy);
  }

  /**
   * Returns the precision matrix, the inverse of the covariance matrix, if the method estimates one
   * and not a Laplacian. Its entries off the diagonal can have either sign.
   */
  public Optional<DMatrixRMaj> precision() {
    return Optional.ofNullable(precision).map(DMatrixRMaj::copy);
  }

  /**
   * Returns the {@link Distance} that the graph was learned with; none for a fixed graph, or from a
   * method that takes no distance.
   *
   * @since 0.2.0
   */
  public Optional<String> distance() {
    return Optional.ofNullable(distance);
  }

  /**
   * Returns a sentence on why the distance was chosen, if a method such as {@code auto} chose it.
   *
   * @since 0.2.0
   */
  public Optional<String> reason() {
    return Optional.ofNullable(reason);
  }

  /**
   * Returns how surely the data supports each edge, if {@link ProductGraphLearner#withStability}
   * asked for that. The data is split into halves at random, many times. An edge's stability is the
   * share of the splits in which the graphs of both halves have it. It is 0 for a pair that is no
   * edge of this graph.
   *
   * <p>The splits are the complementary pairs of R. D. Shah and R. J. Samworth, <i>Variable
   * Selection with Error Control: Another Look at Stability Selection</i>, Journal of the Royal
   * Statistical Society B 75(1), 2013.
   *
   * @since 0.2.0
   */
  public Optional<PairValues> stability() {
    return Optional.ofNullable(stability);
  }

  /**
   * Returns -1 for each edge between nodes that mirror each other, and 1 for any other pair, if
   * {@link ProductGraphLearner#withOpposites} allowed such edges.
   *
   * @since 0.3.0
   */
  public Optional<PairValues> signs() {
    return Optional.ofNullable(signs);
  }

  @Override
  public String toString() {
    return axis.name() + ": " + laplacian();
  }
}
