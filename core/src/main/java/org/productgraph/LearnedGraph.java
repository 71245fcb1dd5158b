package org.productgraph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.productgraph.graph.KroneckerSum;
import org.productgraph.graph.Partition;
import org.productgraph.internal.Require;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Vectors;
import org.productgraph.run.InvalidInputException;

/**
 * The result of learning: one graph, or {@link Factor}, for each axis, with the warnings and the
 * settings that gave it.
 *
 * <pre>{@code
 * LearnedGraph graph = ProductGraphLearner.defaults().learn(signals);
 * graph.warnings().forEach(System.err::println);
 * Factor stations = graph.factor("station");
 * for (Edge edge : stations.laplacian().edges()) {
 *   String from = stations.axis().label(edge.source());
 *   String to = stations.axis().label(edge.target());
 *   System.out.println(from + " - " + to + ": " + edge.weight());
 * }
 * }</pre>
 *
 * <p>Only the factors are stored. Their {@link #product} has a node for every cell of a sample, and
 * {@link #clusters} and {@link #embedding} describe those nodes. A result is immutable; the methods
 * that make or copy one are mostly for those who write a {@link Learner}.
 *
 * @since 0.1.0
 */
public final class LearnedGraph {
  private String method;
  private List<Factor> factors;
  private Map<String, String> settings = Map.of();
  private List<String> warnings = List.of();
  private List<SelectionScore> selection = List.of();
  private boolean settled = true;
  private List<String> choices = List.of();
  private boolean checked;

  private LearnedGraph(String method, List<Factor> factors) {
    this.method = method;
    this.factors = List.copyOf(factors);
  }

  /**
   * Returns the result of a method.
   *
   * @throws InvalidInputException if the method has no name, there is no factor, or two factors
   *     have axes of the same name
   */
  public static LearnedGraph of(String method, List<Factor> factors) {
    Require.that(!factors.isEmpty(), "A product graph needs at least one factor.");
    Require.that(!method.isBlank(), "The method needs a name.");
    Require.distinctAxes(factors.stream().map(factor -> factor.axis().name()).toList());
    return new LearnedGraph(method, factors);
  }

  private LearnedGraph with(Consumer<LearnedGraph> change) {
    LearnedGraph copy = new LearnedGraph(method, factors);
    copy.settings = settings;
    copy.warnings = warnings;
    copy.selection = selection;
    copy.settled = settled;
    copy.choices = choices;
    copy.checked = checked;
    change.accept(copy);
    return copy;
  }

  /** Returns a copy that records more settings, such as the defaults that a method resolved. */
  public LearnedGraph withSettings(Map<String, String> more) {
    Map<String, String> all = new LinkedHashMap<>(settings);
    all.putAll(more);
    return with(copy -> copy.settings = Collections.unmodifiableMap(all));
  }

  /** Records what was asked for, without replacing what the method resolved. */
  LearnedGraph withSettingsFirst(Map<String, String> asked) {
    return with(copy -> copy.settings = asked).withSettings(settings);
  }

  /** Records who chose the method and the distances, and why. */
  LearnedGraph decidedBy(LearnerRequest.Origin origin) {
    return with(copy -> copy.method = origin.method())
        .withSettings(Map.of("method", origin.method()))
        .withSettings(Map.of("estimator", settings.getOrDefault("method", method)))
        .withChoices(Stream.concat(origin.choices().stream(), choices.stream()).toList())
        .withFactors(
            factor -> {
              String reason = origin.reasons().get(factor.axis().name());
              return reason == null ? factor : factor.withReason(reason);
            });
  }

  LearnedGraph withFactors(UnaryOperator<Factor> change) {
    return with(copy -> copy.factors = factors.stream().map(change).toList());
  }

  /**
   * Returns this graph with its factors in the order of some axes.
   *
   * @throws InvalidInputException unless they are the axes of the factors
   * @since 0.3.0
   */
  public LearnedGraph withAxisOrder(List<String> axes) {
    Require.distinctAxes(axes);
    Require.that(axes.size() == factors.size(), "The order must name all %d axes.", factors.size());
    return with(copy -> copy.factors = axes.stream().map(this::factor).toList());
  }

  /** Returns a copy that has been through the {@link ResultChecks}. */
  LearnedGraph checked() {
    return with(copy -> copy.checked = true);
  }

  boolean isChecked() {
    return checked;
  }

  /**
   * Returns a copy with these {@link #choices}, in place of any others.
   *
   * @since 0.2.0
   */
  public LearnedGraph withChoices(List<String> sentences) {
    return with(copy -> copy.choices = List.copyOf(sentences));
  }

  /**
   * Returns sentences on what was chosen from the data, such as the estimator, a number of
   * components or a few nodes to leave unlinked, and on the calls that repeat or change it. The
   * reason for a distance is with its {@link Factor#reason factor}.
   *
   * @since 0.2.0
   */
  public List<String> choices() {
    return choices;
  }

  /** Returns a copy with a warning that concerns no single axis. */
  public LearnedGraph withWarning(String warning) {
    return withWarnings(List.of(warning));
  }

  LearnedGraph withWarnings(List<String> more) {
    return with(copy -> copy.warnings = Stream.concat(warnings.stream(), more.stream()).toList());
  }

  /** Returns a copy that has not converged, for a reason that concerns no single axis. */
  public LearnedGraph withUnconverged(String warning) {
    return with(copy -> copy.settled = false).withWarning(warning);
  }

  /**
   * Returns a copy with every warning and choice in other words. Warnings name their remedies as
   * Java calls in backticks, which a program can replace by the controls that its own users have.
   *
   * @since 0.2.0
   */
  public LearnedGraph withRewordedWarnings(UnaryOperator<String> wording) {
    return withFactors(factor -> factor.withRewordedWarnings(wording))
        .with(
            copy -> {
              copy.warnings = warnings.stream().map(wording).toList();
              copy.choices = choices.stream().map(wording).toList();
            });
  }

  /** Returns a copy that records the models that the method chose among. */
  public LearnedGraph withSelection(List<SelectionScore> scores) {
    return with(copy -> copy.selection = List.copyOf(scores));
  }

  /** Returns the models that the method chose among; none if it made no such choice. */
  public List<SelectionScore> selection() {
    return selection;
  }

  /** Returns the name of the method. */
  public String method() {
    return method;
  }

  /** Returns the factors, in axis order. */
  public List<Factor> factors() {
    return factors;
  }

  /**
   * Returns the factor of the axis with this name.
   *
   * @throws InvalidInputException if there is no such axis
   */
  public Factor factor(String axis) {
    List<String> names = factors.stream().map(factor -> factor.axis().name()).toList();
    return factors.get(Require.axis(axis, names));
  }

  /**
   * Returns the graph of all cells of a sample: the Cartesian product of the factors. Its edges are
   * worked out when they are needed, and never stored.
   *
   * @throws InvalidInputException if it would have more nodes than an array can hold
   */
  public KroneckerSum product() {
    return KroneckerSum.of(factors.stream().map(Factor::laplacian).toList());
  }

  /**
   * Returns the clusters of the product's nodes: one for each combination of the factors' clusters.
   * Time and memory grow in proportion to the cells of a sample.
   *
   * @throws InvalidInputException if there are more cells than an array can hold
   */
  public Partition clusters() {
    return Partition.product(factors.stream().map(Factor::clusters).toList());
  }

  /**
   * Returns coordinates for the product's nodes, a row each. A row holds all products of one
   * coordinate from each factor's {@linkplain Factor#embedding embedding}, and a factor without one
   * contributes a constant. Time and memory grow with the cells of a sample times the length of a
   * row.
   *
   * @throws InvalidInputException if there are more cells than an array can hold
   */
  public double[][] embedding() {
    Shape shape = Shape.of(factors, factor -> factor.axis().size());
    double[][] rows = {{1}};
    for (int m = 0; m < shape.axes(); m++) {
      Factor factor = factors.get(m);
      int n = shape.size(m);
      double[][] outer = rows;
      double[][] inner =
          factor
              .embedding()
              .orElseGet(
                  () -> Vectors.transpose(new double[][] {Vectors.filled(n, 1 / Math.sqrt(n))}));
      rows = new double[outer.length * n][];
      Arrays.setAll(rows, node -> Vectors.kronecker(outer[node / n], inner[node % n]));
    }
    return rows;
  }

  /**
   * Returns whether every solve behind this result met its stopping rule. If not, the graphs are
   * those that had been reached by then, and the {@link #warnings} say what to do.
   */
  public boolean isConverged() {
    return settled
        && factors.stream().allMatch(factor -> factor.convergence().status().isSuccess());
  }

  /**
   * Returns the settings as text, with the defaults that the method filled in. The keys of an axis
   * read {@code AXIS.key}.
   */
  public Map<String, String> settings() {
    return settings;
  }

  /** Returns all warnings: the general ones, then those of each factor after its axis's name. */
  public List<String> warnings() {
    List<String> all = new ArrayList<>(warnings);
    for (Factor factor : factors) {
      factor.warnings().forEach(warning -> all.add(factor.axis().name() + ": " + warning));
    }
    return List.copyOf(all);
  }

  @Override
  public String toString() {
    return method + " " + factors;
  }
}
