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
import org.productgraph.cluster.SuggestedClusters;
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
import org.productgraph.signal.Distance;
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

  /** A decision that a learner carries out, and the method that made it. */
  private record Origin(String method, DelegatingLearner.Decision decision) {}

  /** All that was set. It is written only before a learner's final field publishes it. */
  private static final class State {
    String method = "pgl";
    List<Change> changes = List.of();
    List<Change> warmStarts = List.of();
    SolverOptions options = SolverOptions.defaults();
    int splits;
    boolean checksData = true;
    @Nullable Origin origin;
  }

  private final State state;

  private ProductGraphLearner(State state) {
    this.state = state;
  }

  /** Returns the method {@code pgl} with nothing set. */
  public static ProductGraphLearner defaults() {
    return new ProductGraphLearner(new State());
  }

  /** Chooses the {@link Learner}, as {@code name} or {@code name:key=value,...}. */
  public ProductGraphLearner withMethod(String method) {
    return copy(
        copy -> {
          copy.method = method;
          copy.origin = null;
        });
  }

  /**
   * Chooses what makes two nodes alike: a {@link Distance}, as {@code name} or {@code
   * name:key=value,...}. The default is {@code values}.
   *
   * @since 0.2.0
   */
  public ProductGraphLearner withDistance(String distance) {
    return distance(null, distance);
  }

  /**
   * Chooses what makes two nodes of one axis alike.
   *
   * @since 0.2.0
   */
  public ProductGraphLearner withDistance(String axis, String distance) {
    return distance(axis, distance);
  }

  private ProductGraphLearner distance(@Nullable String axis, String request) {
    return with(
        new Change(
            axis,
            null,
            (settings, registry) -> settings.distance = registry.choose(Distance.class, request)));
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
    return components(axis, OptionalInt.of(count), false);
  }

  /**
   * Asks for as many components on an axis as the {@link SuggestedClusters} of its graph by {@code
   * pgl} with {@code log-degree} at the default degree, without groups of fewer than ln n nodes.
   * That may be 1.
   *
   * @since 0.2.0
   */
  public ProductGraphLearner withSuggestedComponents(String axis) {
    return components(axis, OptionalInt.empty(), true);
  }

  ProductGraphLearner components(String axis, OptionalInt count, boolean suggested) {
    return with(
        axis,
        Feature.COMPONENTS,
        settings -> {
          settings.components = count;
          settings.suggestsComponents = suggested;
        });
  }

  /**
   * Asks for the {@linkplain Factor#stability stability} of each edge, from this many splits of the
   * data into two halves. Each half is learned from, but the data is read no more often.
   *
   * @since 0.2.0
   */
  public ProductGraphLearner withStability(int splits) {
    Require.atLeastOne("The number of splits", splits);
    return copy(copy -> copy.splits = splits);
  }

  /**
   * Sets whether to warn of a value that may mark gaps, of a graph that follows the nodes' sizes,
   * and of edges no stronger than chance. The default is to warn; a {@link StatisticsLearner} names
   * constant nodes either way.
   *
   * @since 0.2.0
   */
  public ProductGraphLearner withDataChecks(boolean checks) {
    return copy(copy -> copy.checksData = checks);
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
    List<Change> starts =
        earlier.factors().stream()
            .map(
                factor ->
                    new Change(
                        factor.axis().name(),
                        null,
                        (settings, registry) -> settings.warmStart = factor.laplacian()))
            .toList();
    return copy(copy -> copy.warmStarts = starts);
  }

  /** Names the {@link Solver}, which is otherwise chosen for each problem. */
  public ProductGraphLearner withSolver(String solver) {
    return with(state.options.withSolver(solver));
  }

  /** Sets the optimality gap to stop at. */
  public ProductGraphLearner withTolerance(double tolerance) {
    return with(state.options.withTolerance(tolerance));
  }

  /** Sets the iteration limit of each solve. */
  public ProductGraphLearner withMaxIterations(int iterations) {
    return with(state.options.withMaxIterations(iterations));
  }

  /** Sets the thread limit and the progress listener. */
  public ProductGraphLearner withExecution(Execution execution) {
    return with(state.options.withExecution(execution));
  }

  /** Sets where methods, solvers and regularizers are found. */
  public ProductGraphLearner withRegistry(Registry registry) {
    return with(state.options.withRegistry(registry));
  }

  /** Sets the seed for anything random; the default is 0. */
  public ProductGraphLearner withSeed(long seed) {
    return with(state.options.withSeed(seed));
  }

  ProductGraphLearner with(SolverOptions changed) {
    return copy(copy -> copy.options = changed);
  }

  private ProductGraphLearner with(
      @Nullable String axis, @Nullable Feature feature, Consumer<AxisSettings> apply) {
    return with(new Change(axis, feature, (settings, registry) -> apply.accept(settings)));
  }

  private ProductGraphLearner with(Change change) {
    return copy(
        copy -> copy.changes = Stream.concat(state.changes.stream(), Stream.of(change)).toList());
  }

  private ProductGraphLearner copy(Consumer<State> change) {
    State copy = new State();
    copy.method = state.method;
    copy.changes = state.changes;
    copy.warmStarts = state.warmStarts;
    copy.options = state.options;
    copy.splits = state.splits;
    copy.checksData = state.checksData;
    copy.origin = state.origin;
    change.accept(copy);
    return new ProductGraphLearner(copy);
  }

  int splits() {
    return state.splits;
  }

  boolean checksData() {
    return state.checksData;
  }

  /** Learns from signals. */
  public LearnedGraph learn(Signals signals) {
    Settings settings = settingsFor(signals.axes());
    Learner learner = settings.method().provider();
    if (learner instanceof DelegatingLearner) {
      return decidedFor(signals).learn(signals);
    }
    if (settings.needOfStatistics().isPresent()) {
      return learn(statistics(signals));
    }
    return recorded(
        DataChecks.ensure(learner.learn(signals, settings), signals, settings), settings);
  }

  /**
   * Returns the learner that a method such as {@code auto} chooses for some signals, or this one if
   * its method makes no choices. It can be kept for further data, and its results give the reasons.
   *
   * @since 0.2.0
   */
  public ProductGraphLearner decidedFor(Signals signals) {
    Settings settings = settingsFor(signals.axes());
    if (!(settings.method().provider() instanceof DelegatingLearner delegating)) {
      return this;
    }
    DelegatingLearner.Decision decision = delegating.decide(signals, settings);
    Learner chosen = decision.learner().settingsFor(signals.axes()).method().provider();
    Require.that(
        !(chosen instanceof DelegatingLearner),
        "The method '%s' chose '%s', which only chooses in its turn.",
        delegating.name(),
        chosen.name());
    return decision.learner().copy(copy -> copy.origin = new Origin(delegating.name(), decision));
  }

  /**
   * Gathers the statistics that this learner needs: with its distances, splittable if it asks for
   * stability, and without the distances of fixed axes unless its method {@linkplain
   * StatisticsLearner#readsFixedAxes reads them}. Learners that differ in other settings can share
   * them.
   *
   * @since 0.2.0
   */
  public Statistics statistics(Signals signals) {
    Settings settings = settingsFor(signals.axes());
    return settings.statistics(signals, settings.method().provider());
  }

  private LearnedGraph recorded(LearnedGraph graph, Settings settings) {
    LearnedGraph described = graph.withSettingsFirst(settings.describe());
    Origin origin = state.origin;
    return origin == null ? described : described.decidedBy(origin.method(), origin.decision());
  }

  /** Learns from statistics, if the method is a {@link StatisticsLearner}. */
  public LearnedGraph learn(Statistics statistics) {
    Settings settings = settingsFor(statistics.axes());
    if (settings.method().provider() instanceof StatisticsLearner learner) {
      return recorded(new StatisticsRun(learner, settings).learn(statistics), settings);
    }
    throw new InvalidInputException(
        "The method '"
            + settings.method().provider().name()
            + "' needs the signals themselves, not their statistics.");
  }

  /** Checks the settings against some axes and the method, without reading any data. */
  public Settings settingsFor(List<Axis> axes) {
    Choice<Learner> learner = state.options.registry().choose(Learner.class, state.method);
    Map<String, AxisSettings> byName = new LinkedHashMap<>();
    axes.forEach(axis -> byName.put(axis.name(), new AxisSettings(axis)));
    for (Change change :
        Stream.concat(state.changes.stream(), state.warmStarts.stream())
            .sorted(Comparator.comparing(c -> c.axis() != null))
            .toList()) {
      requireFeature(learner.provider(), change.feature());
      if (change.axis() != null) {
        Require.axis(change.axis(), List.copyOf(byName.keySet()));
      }
      byName.forEach(
          (name, settings) -> {
            if (change.axis() == null || change.axis().equals(name)) {
              change.apply().accept(settings, state.options.registry());
            }
          });
    }
    if (state.options.solver().isPresent()) {
      requireFeature(learner.provider(), Feature.SOLVER);
      state.options.registry().choose(Solver.class, state.options.solver().get());
    }
    byName.values().forEach(AxisSettings::check);
    Settings settings = new Settings(this, learner, List.copyOf(byName.values()), state.options);
    Learner provider = learner.provider();
    if (!(provider instanceof StatisticsLearner || provider instanceof DelegatingLearner)) {
      settings.needOfStatistics().ifPresent(setting -> refuse(provider, setting));
    }
    return settings;
  }

  private static void requireFeature(Learner learner, @Nullable Feature feature) {
    if (feature != null && !learner.features().contains(feature)) {
      refuse(learner, feature.phrase());
    }
  }

  private static void refuse(Learner learner, String setting) {
    throw new InvalidInputException(
        "The method '" + learner.name() + "' does not take " + setting + ".");
  }
}
