package org.productgraph;

import java.util.List;
import java.util.OptionalInt;
import org.productgraph.cluster.SuggestedClusters;
import org.productgraph.graph.Laplacian;
import org.productgraph.internal.Require;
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
  private final LearnerRequest request;

  private ProductGraphLearner(LearnerRequest request) {
    this.request = request;
  }

  /** Returns the method {@code pgl} with nothing set. */
  public static ProductGraphLearner defaults() {
    return new ProductGraphLearner(new LearnerRequest());
  }

  /** Chooses the {@link Learner}, as {@code name} or {@code name:key=value,...}. */
  public ProductGraphLearner withMethod(String method) {
    return new ProductGraphLearner(request.withMethod(method));
  }

  /**
   * Chooses what makes two nodes alike: a {@link Distance}, as {@code name} or {@code
   * name:key=value,...}. The default is {@code values}.
   *
   * @since 0.2.0
   */
  public ProductGraphLearner withDistance(String distance) {
    return with(AxisChange.distance(null, distance));
  }

  /**
   * Chooses what makes two nodes of one axis alike.
   *
   * @since 0.2.0
   */
  public ProductGraphLearner withDistance(String axis, String distance) {
    return with(AxisChange.distance(axis, distance));
  }

  /** Asks for a mean number of neighbours per node, in place of any beta. */
  public ProductGraphLearner withDegree(double degree) {
    return with(AxisChange.degree(null, degree));
  }

  /** Asks for a mean number of neighbours on one axis, in place of any beta. */
  public ProductGraphLearner withDegree(String axis, double degree) {
    return with(AxisChange.degree(axis, degree));
  }

  /**
   * Sets the paper's sparsity parameter, in place of any degree. It is in the data's units,
   * squared.
   */
  public ProductGraphLearner withBeta(double beta) {
    return with(AxisChange.beta(null, beta));
  }

  /** Sets the paper's sparsity parameter on one axis, in place of any degree. */
  public ProductGraphLearner withBeta(String axis, double beta) {
    return with(AxisChange.beta(axis, beta));
  }

  /** Asks for exactly this many connected components on an axis, which are its clusters. */
  public ProductGraphLearner withComponents(String axis, int count) {
    return with(AxisChange.components(axis, OptionalInt.of(count), false));
  }

  /**
   * Asks for as many components on an axis as the {@link SuggestedClusters} of its graph by {@code
   * pgl} with {@code log-degree} at the default degree, without groups of fewer than ln n nodes.
   * That may be 1.
   *
   * @since 0.2.0
   */
  public ProductGraphLearner withSuggestedComponents(String axis) {
    return with(AxisChange.components(axis, OptionalInt.empty(), true));
  }

  /**
   * Asks for the {@linkplain Factor#stability stability} of each edge, from this many splits of the
   * data into two halves. Each half is learned from, but the data is read no more often.
   *
   * @since 0.2.0
   */
  public ProductGraphLearner withStability(int splits) {
    Require.atLeastOne("The number of splits", splits);
    return new ProductGraphLearner(request.with(copy -> copy.splits = splits));
  }

  /**
   * Sets whether to warn of a value that may mark gaps, of a graph that follows the nodes' sizes,
   * and of edges no stronger than chance. The default is to warn; a {@link StatisticsLearner} names
   * constant nodes either way.
   *
   * @since 0.2.0
   */
  public ProductGraphLearner withDataChecks(boolean checks) {
    return new ProductGraphLearner(request.with(copy -> copy.checksData = checks));
  }

  /** Fixes the weight of the rank penalty, as the paper does. The count is then not guaranteed. */
  public ProductGraphLearner withGamma(String axis, double gamma) {
    return with(AxisChange.gamma(axis, gamma));
  }

  /** Adds a {@link Regularizer}, as {@code name} or {@code name:key=value,...}. */
  public ProductGraphLearner withRegularizer(String regularizer) {
    return with(AxisChange.regularizer(null, regularizer));
  }

  /** Adds a {@link Regularizer} to one axis. */
  public ProductGraphLearner withRegularizer(String axis, String regularizer) {
    return with(AxisChange.regularizer(axis, regularizer));
  }

  /** Gives the graph of an axis, which is then not learned. */
  public ProductGraphLearner withFixed(String axis, Laplacian graph) {
    return with(AxisChange.fixed(axis, graph));
  }

  /** Forbids, on an axis, every pair that is an edge of this graph. */
  public ProductGraphLearner withForbidden(String axis, Laplacian pairs) {
    return with(AxisChange.forbidden(axis, pairs));
  }

  /**
   * Starts from an earlier result on the same axes, which saves time when the data changed little.
   */
  public ProductGraphLearner withWarmStart(LearnedGraph earlier) {
    List<AxisChange> starts = earlier.factors().stream().map(AxisChange::warmStart).toList();
    return new ProductGraphLearner(request.with(copy -> copy.warmStarts = starts));
  }

  /** Names the {@link Solver}, which is otherwise chosen for each problem. */
  public ProductGraphLearner withSolver(String solver) {
    return with(request.options.withSolver(solver));
  }

  /** Sets the optimality gap to stop at. */
  public ProductGraphLearner withTolerance(double tolerance) {
    return with(request.options.withTolerance(tolerance));
  }

  /** Sets the iteration limit of each solve. */
  public ProductGraphLearner withMaxIterations(int iterations) {
    return with(request.options.withMaxIterations(iterations));
  }

  /** Sets the thread limit and the progress listener. */
  public ProductGraphLearner withExecution(Execution execution) {
    return with(request.options.withExecution(execution));
  }

  /** Sets where methods, solvers and regularizers are found. */
  public ProductGraphLearner withRegistry(Registry registry) {
    return with(request.options.withRegistry(registry));
  }

  /** Sets the seed for anything random; the default is 0. */
  public ProductGraphLearner withSeed(long seed) {
    return with(request.options.withSeed(seed));
  }

  ProductGraphLearner with(SolverOptions changed) {
    return new ProductGraphLearner(request.with(copy -> copy.options = changed));
  }

  ProductGraphLearner with(AxisChange change) {
    return new ProductGraphLearner(request.plus(change));
  }

  LearnerRequest request() {
    return request;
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
    return request.recordedIn(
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
    return new ProductGraphLearner(LearnerRequest.decided(delegating, decision, signals.axes()));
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

  /** Learns from statistics, if the method is a {@link StatisticsLearner}. */
  public LearnedGraph learn(Statistics statistics) {
    Settings settings = settingsFor(statistics.axes());
    if (settings.method().provider() instanceof StatisticsLearner learner) {
      return request.recordedIn(new StatisticsRun(learner, settings).learn(statistics), settings);
    }
    throw new InvalidInputException(
        "The method '"
            + settings.method().provider().name()
            + "' needs the signals themselves, not their statistics.");
  }

  /** Checks the settings against some axes and the method, without reading any data. */
  public Settings settingsFor(List<Axis> axes) {
    return request.settingsFor(this, axes);
  }
}
