package org.productgraph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.plugin.Choice;
import org.productgraph.problem.Regularizer;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Distance;

/**
 * The settings of one axis, as a {@link Learner} receives them. A setting that is absent is left to
 * the method. Immutable.
 *
 * @since 0.1.0
 */
public final class AxisSettings {
  // Written only by the changes of ProductGraphLearner, before the object is handed out.
  OptionalDouble degree = OptionalDouble.empty();
  OptionalDouble beta = OptionalDouble.empty();
  OptionalInt components = OptionalInt.empty();
  OptionalDouble gamma = OptionalDouble.empty();
  final List<Choice<Regularizer>> regularizers = new ArrayList<>();
  boolean suggestsComponents;
  boolean opposites;
  @Nullable Partition clusters;
  @Nullable Choice<Distance> distance;
  @Nullable SparseLaplacian fixed;
  @Nullable SparseLaplacian forbidden;
  @Nullable SparseLaplacian warmStart;

  private final Axis axis;

  AxisSettings(Axis axis) {
    this.axis = axis;
  }

  /** Returns the axis. */
  public Axis axis() {
    return axis;
  }

  /** Returns the mean number of neighbours per node that was asked for. */
  public OptionalDouble degree() {
    return degree;
  }

  /**
   * Returns the mean number of neighbours that was asked for, or else min(n - 1, max(2, ceil(1.5 ln
   * n))) for an axis of n nodes.
   */
  public double degreeOrDefault() {
    int n = axis.size();
    return degree.orElse(Math.min(n - 1, Math.max(2, Math.ceil(1.5 * Math.log(n)))));
  }

  /** Returns beta, of which a larger value gives more edges. It is never present with a degree. */
  public OptionalDouble beta() {
    return beta;
  }

  /** Returns the number of connected components that was asked for. */
  public OptionalInt components() {
    return components;
  }

  /**
   * Returns whether the number of components was suggested by the data. It then counts the clusters
   * among the nodes that can be linked, and each other node is a further component.
   *
   * @since 0.2.0
   */
  public boolean suggestsComponents() {
    return suggestsComponents;
  }

  /**
   * Returns the clusters that were found among the nodes' neighbours before the method was called,
   * with each node that cannot be linked as a further group. A method should make them its
   * components. One that only reads their {@linkplain #components number} finds its own.
   *
   * @since 0.3.0
   */
  public Optional<Partition> clusters() {
    return Optional.ofNullable(clusters);
  }

  /**
   * Returns the distance that was asked for. The statistics that a learner receives have it
   * applied.
   *
   * @since 0.2.0
   */
  public Optional<Choice<Distance>> distance() {
    return Optional.ofNullable(distance);
  }

  /**
   * Returns whether nodes that mirror each other count as related. A method with {@link
   * Feature#OPPOSITES} then takes 2 - 2 |r| for the distance of a pair whose correlation is r.
   *
   * @since 0.3.0
   */
  public boolean linksOpposites() {
    return opposites;
  }

  /** Returns the weight of the penalty that parts the clusters, if it was fixed. */
  public OptionalDouble gamma() {
    return gamma;
  }

  /** Returns the regularizers, in the order given. */
  public List<Choice<Regularizer>> regularizers() {
    return List.copyOf(regularizers);
  }

  /** Returns the graph, if it is known and not to be learned. */
  public Optional<SparseLaplacian> fixed() {
    return Optional.ofNullable(fixed);
  }

  /** Returns a graph whose edges are the pairs that may not be linked. */
  public Optional<SparseLaplacian> forbidden() {
    return Optional.ofNullable(forbidden);
  }

  /** Returns an earlier result to start from. A method is free not to use it. */
  public Optional<SparseLaplacian> warmStart() {
    return Optional.ofNullable(warmStart);
  }

  void check() {
    if (fixed != null) {
      // A fixed graph takes the place of the axis's other settings.
      checkSize(fixed);
      return;
    }
    Require.that(
        gamma.isEmpty() || components.isPresent() || suggestsComponents,
        "Gamma is given for axis '%s', but no number of components.",
        axis.name());
    Require.that(
        components.orElse(1) <= axis.size(),
        "Axis '%s' has %s, so it cannot have %d components.",
        axis.name(),
        Text.count(axis.size(), "node"),
        components.orElse(1));
    forbidden().ifPresent(this::checkSize);
    warmStart().ifPresent(this::checkSize);
  }

  private void checkSize(SparseLaplacian graph) {
    Require.that(
        graph.size() == axis.size(),
        "Axis '%s' has %d nodes, but the graph given for it has %d.",
        axis.name(),
        axis.size(),
        graph.size());
  }

  /** Returns whether the number of components is to be suggested, and has not been yet. */
  boolean awaitsComponents() {
    return fixed == null && suggestsComponents && components.isEmpty();
  }

  /** Returns what was asked for, as text. */
  Map<String, String> describe() {
    Map<String, String> text = new LinkedHashMap<>();
    if (fixed != null) {
      text.put("fixed", fixed.toString());
      return text;
    }
    degree.ifPresent(value -> text.put("degree", Double.toString(value)));
    beta.ifPresent(value -> text.put("beta", Double.toString(value)));
    components.ifPresent(value -> text.put("components", Integer.toString(value)));
    if (suggestsComponents) {
      text.put("components", "auto");
    }
    distance().ifPresent(choice -> text.put("distance", choice.toString()));
    if (opposites) {
      text.put("opposites", "true");
    }
    gamma.ifPresent(value -> text.put("gamma", Double.toString(value)));
    forbidden().ifPresent(pairs -> text.put("forbidden", Text.count(pairs.edgeCount(), "pair")));
    if (!regularizers.isEmpty()) {
      text.put(
          "regularizers",
          regularizers.stream().map(Choice::toString).collect(Collectors.joining(" + ")));
    }
    return text;
  }
}
