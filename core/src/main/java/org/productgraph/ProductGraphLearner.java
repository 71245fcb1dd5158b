package org.productgraph;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Require;
import org.productgraph.plugin.Choice;
import org.productgraph.plugin.Registry;
import org.productgraph.problem.Regularizer;
import org.productgraph.problem.Solver;
import org.productgraph.problem.SolverOptions;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;

/**
 * Learns one sparse graph per axis.
 *
 * <pre>{@code
 * LearnedGraph graph = ProductGraphLearner.defaults()
 *     .withDegree("station", 6)
 *     .withComponents("station", 3)
 *     .learn(signals);
 * Laplacian stations = graph.factor("station").laplacian();
 * }</pre>
 *
 * <p>A learner is immutable and safe to share between threads. A setting without an axis name
 * applies to every axis; one with a name wins over it. Settings that do not fit the data or the
 * method end in an {@link InvalidInputException}; none is ignored, except that a fixed graph takes
 * the place of its axis's other settings.
 */
public final class ProductGraphLearner {
  /** One setting, for the named axis or for all. */
  private record Change(
      @Nullable String axis, @Nullable Feature feature, BiConsumer<AxisSettings, Registry> apply) {}

  private final String method;
  private final List<Change> changes;
  private final SolverOptions options;

  private ProductGraphLearner(String method, List<Change> changes, SolverOptions options) {
    this.method = method;
    this.changes = changes;
    this.options = options;
  }

  /** Returns the method {@code pgl} with nothing set. */
  public static ProductGraphLearner defaults() {
    return new ProductGraphLearner("pgl", List.of(), SolverOptions.defaults());
  }

  /** Chooses the {@link Learner}, as {@code name} or {@code name:key=value,...}. */
  public ProductGraphLearner withMethod(String method) {
    return new ProductGraphLearner(method, changes, options);
  }

  /** Asks for a mean number of neighbours per node, in place of any beta. */
  public ProductGraphLearner withDegree(double degree) {
    return degree(null, degree);
  }

  /** Asks for a mean number of neighbours on one axis, in place of any beta. */
  public ProductGraphLearner withDegree(String axis, double degree) {
    return degree(axis, degree);
  }

  private ProductGraphLearner degree(@Nullable String axis, double degree) {
    Require.positive("The degree", degree);
    return with(
        axis,
        Feature.DEGREE,
        settings -> {
          settings.degree = OptionalDouble.of(degree);
          settings.beta = OptionalDouble.empty();
        });
  }

  /**
   * Sets the paper's sparsity parameter, in place of any degree. It is in the data's units,
   * squared.
   */
  public ProductGraphLearner withBeta(double beta) {
    return beta(null, beta);
  }

  /** Sets the paper's sparsity parameter on one axis, in place of any degree. */
  public ProductGraphLearner withBeta(String axis, double beta) {
    return beta(axis, beta);
  }

  private ProductGraphLearner beta(@Nullable String axis, double beta) {
    Require.positive("Beta", beta);
    return with(
        axis,
        Feature.BETA,
        settings -> {
          settings.beta = OptionalDouble.of(beta);
          settings.degree = OptionalDouble.empty();
        });
  }

  /** Asks for exactly this many connected components on an axis, which are its clusters. */
  public ProductGraphLearner withComponents(String axis, int count) {
    Require.atLeastOne("The number of components", count);
    return with(axis, Feature.COMPONENTS, settings -> settings.components = OptionalInt.of(count));
  }

  /** Fixes the weight of the rank penalty, as the paper does. The count is then not guaranteed. */
  public ProductGraphLearner withGamma(String axis, double gamma) {
    Require.positive("Gamma", gamma);
    return with(axis, Feature.GAMMA, settings -> settings.gamma = OptionalDouble.of(gamma));
  }

  /** Adds a {@link Regularizer}, as {@code name} or {@code name:key=value,...}. */
  public ProductGraphLearner withRegularizer(String regularizer) {
    return regularizer(null, regularizer);
  }

  /** Adds a {@link Regularizer} to one axis. */
  public ProductGraphLearner withRegularizer(String axis, String regularizer) {
    return regularizer(axis, regularizer);
  }

  private ProductGraphLearner regularizer(@Nullable String axis, String request) {
    return with(
        new Change(
            axis,
            Feature.REGULARIZERS,
            (settings, registry) ->
                settings.regularizers.add(registry.choose(Regularizer.class, request))));
  }

  /** Gives the graph of an axis, which is then not learned. */
  public ProductGraphLearner withFixed(String axis, Laplacian graph) {
    SparseLaplacian stored = SparseLaplacian.copyOf(graph);
    return with(axis, Feature.FIXED, settings -> settings.fixed = stored);
  }

  /** Forbids, on an axis, every pair that is an edge of this graph. */
  public ProductGraphLearner withForbidden(String axis, Laplacian pairs) {
    SparseLaplacian stored = SparseLaplacian.copyOf(pairs);
    return with(axis, Feature.FORBIDDEN, settings -> settings.forbidden = stored);
  }

  /**
   * Starts from an earlier result on the same axes, which saves time when the data changed little.
   */
  public ProductGraphLearner withWarmStart(LearnedGraph earlier) {
    List<Change> others = changes.stream().filter(change -> change.feature() != null).toList();
    ProductGraphLearner learner = new ProductGraphLearner(method, others, options);
    for (Factor factor : earlier.factors()) {
      learner =
          learner.with(
              factor.axis().name(), null, settings -> settings.warmStart = factor.laplacian());
    }
    return learner;
  }

  /** Names the {@link Solver}, which is otherwise chosen for each problem. */
  public ProductGraphLearner withSolver(String solver) {
    return with(options.withSolver(solver));
  }

  /** Sets the optimality gap to stop at. */
  public ProductGraphLearner withTolerance(double tolerance) {
    return with(options.withTolerance(tolerance));
  }

  /** Sets the iteration limit of each solve. */
  public ProductGraphLearner withMaxIterations(int iterations) {
    return with(options.withMaxIterations(iterations));
  }

  /** Sets the thread limit and the progress listener. */
  public ProductGraphLearner withExecution(Execution execution) {
    return with(options.withExecution(execution));
  }

  /** Sets where methods, solvers and regularizers are found. */
  public ProductGraphLearner withRegistry(Registry registry) {
    return with(options.withRegistry(registry));
  }

  /** Sets the seed for anything random; the default is 0. */
  public ProductGraphLearner withSeed(long seed) {
    return with(options.withSeed(seed));
  }

  ProductGraphLearner with(SolverOptions changed) {
    return new ProductGraphLearner(method, changes, changed);
  }

  private ProductGraphLearner with(
      @Nullable String axis, @Nullable Feature feature, Consumer<AxisSettings> apply) {
    return with(new Change(axis, feature, (settings, registry) -> apply.accept(settings)));
  }

  private ProductGraphLearner with(Change change) {
    return new ProductGraphLearner(
        method, Stream.concat(changes.stream(), Stream.of(change)).toList(), options);
  }

  /** Learns from signals. */
  public LearnedGraph learn(Signals signals) {
    Settings settings = settingsFor(signals.axes());
    return settings
        .method()
        .provider()
        .learn(signals, settings)
        .withSettingsFirst(settings.describe());
  }

  /** Learns from statistics, if the method is a {@link StatisticsLearner}. */
  public LearnedGraph learn(Statistics statistics) {
    Settings settings = settingsFor(statistics.axes());
    if (settings.method().provider() instanceof StatisticsLearner learner) {
      return learner.learn(statistics, settings).withSettingsFirst(settings.describe());
    }
    throw new InvalidInputException(
        "The method '"
            + settings.method().provider().name()
            + "' needs the signals themselves, not their statistics.");
  }

  /** Checks the settings against some axes and the method, without reading any data. */
  public Settings settingsFor(List<Axis> axes) {
    Choice<Learner> learner = options.registry().choose(Learner.class, method);
    Map<String, AxisSettings> byName = new LinkedHashMap<>();
    axes.forEach(axis -> byName.put(axis.name(), new AxisSettings(axis)));
    for (Change change :
        changes.stream().sorted(Comparator.comparing(c -> c.axis() != null)).toList()) {
      requireFeature(learner.provider(), change.feature());
      if (change.axis() != null) {
        Require.axis(change.axis(), List.copyOf(byName.keySet()));
      }
      byName.forEach(
          (name, settings) -> {
            if (change.axis() == null || change.axis().equals(name)) {
              change.apply().accept(settings, options.registry());
            }
          });
    }
    if (options.solver().isPresent()) {
      requireFeature(learner.provider(), Feature.SOLVER);
      options.registry().choose(Solver.class, options.solver().get());
    }
    byName.values().forEach(AxisSettings::check);
    return new Settings(learner, List.copyOf(byName.values()), options);
  }

  private static void requireFeature(Learner learner, @Nullable Feature feature) {
    if (feature != null && !learner.features().contains(feature)) {
      throw new InvalidInputException(
          "The method '" + learner.name() + "' does not take " + feature.phrase() + ".");
    }
  }
}
