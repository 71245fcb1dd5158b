package org.productgraph;

import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.SparseLaplacian;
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
 * Learns which nodes are alike, as one sparse graph for each axis of the data. The {@linkplain
 * org.productgraph package page} defines the terms.
 *
 * <pre>{@code
 * Signals signals = Signals.of(samples, Axis.of("station", 30), Axis.of("hour", 24));
 * LearnedGraph graph = ProductGraphLearner.defaults().withDegree("station", 6).learn(signals);
 * List<Edge> edges = graph.factor("station").laplacian().edges();
 * }</pre>
 *
 * <p>A learner is immutable and safe to share between threads: each {@code with} method returns a
 * copy. A setting for a named axis wins over one for all. A setter refuses a bad number at once,
 * but names and sizes are checked only when the axes are known, as {@link #settingsFor settingsFor}
 * lists. No setting is ignored, except that a fixed graph takes the place of its axis's other
 * settings.
 *
 * <h2>What is computed</h2>
 *
 * <p>For an axis of n nodes, let z be the distance between two nodes, w &ge; 0 the weight of their
 * edge, and L the graph's Laplacian. The methods are in the artifact {@code pgl-solvers}.
 *
 * <ul>
 *   <li>{@code pgl}, the default, minimises &Sigma; w z + beta |L|<sup>2</sup> for each axis, with
 *       the trace of L held at n. The first term favours edges between near nodes. The second, the
 *       sum of the squares of L's entries, spreads the weight over more edges. See S. K. Kadambari
 *       and S. P. Chepuri, <i>Product Graph Learning from Multi-domain Data with Sparsity and Rank
 *       Constraints</i>, arXiv 2012.08090, section IV.
 *   <li>{@code mle} finds the graphs under which Gaussian data is most likely, and then drops the
 *       edges that the Bayesian information criterion does not support. It follows Shi and Mishne,
 *       <i>Learning Cartesian Product Graphs with Laplacian Constraints</i>, AISTATS 2024.
 *   <li>{@code auto} chooses one of these, and a distance for each axis, from the data.
 *   <li>{@code direct} links only the nodes that are related other than through the rest, as many
 *       as the data supports. It maximises the likelihood of each axis's correlations with no
 *       negative partial correlation, after Slawski and Hein, <i>Estimation of Positive Definite
 *       M-matrices</i>, 2015. A weight is a partial correlation.
 * </ul>
 *
 * <p>A solve stops when its {@linkplain SolverOptions optimality gap}, a relative measure of how
 * far it is from the optimum, is at most 1e-8. If the iteration limit or rounding stops it first,
 * the result {@linkplain LearnedGraph#isConverged says so}.
 *
 * <h2>Cost</h2>
 *
 * <p>Gathering the {@link Statistics} of V values takes O(V n) time and about 4 n<sup>2</sup> bytes
 * for each axis. The rest does not depend on the number of samples, unless an axis is so long that
 * its values are kept. {@code pgl} by default works on a short list of likely edges, which it
 * checks by scans of all pairs in O(n<sup>2</sup>) time each. {@code mle} needs about 256
 * n<sup>2</sup> bytes, and time in proportion to n<sup>3</sup> for each step.
 *
 * @since 0.1.0
 */
public final class ProductGraphLearner {
  private final LearnerRequest request;

  ProductGraphLearner(LearnerRequest request) {
    this.request = request;
  }

  /** Returns a learner with the method {@code pgl} and nothing else set. */
  public static ProductGraphLearner defaults() {
    return new ProductGraphLearner(new LearnerRequest());
  }

  /**
   * Chooses the method, such as {@code mle} or {@code mle:select=none}: the name of a {@link
   * Learner}, with any parameters as {@code name:key=value,...}.
   */
  public ProductGraphLearner withMethod(String method) {
    return new ProductGraphLearner(request.withMethod(method));
  }

  /**
   * Chooses what makes two nodes alike, on every axis. The default is {@code values}; {@link
   * Distance} describes {@code correlation}, {@code rank} and {@code changes}.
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

  /**
   * Lets nodes of an axis that mirror each other count as related, as a question and its reverse
   * do. A pair whose correlation is r then has the distance 2 - 2 |r|, so levels and scales play no
   * part. Weights stay positive, and {@link Factor#signs} tells the two kinds of edge apart.
   *
   * @since 0.3.0
   */
  public ProductGraphLearner withOpposites(String axis) {
    return with(AxisChange.opposites(axis));
  }

  /**
   * Asks for a mean number of neighbours per node, in place of any beta. With {@code pgl} the
   * default is min(n - 1, max(2, ceil(1.5 ln n))), and the beta is searched for in several solves.
   *
   * @throws InvalidInputException unless the degree is positive and finite
   */
  public ProductGraphLearner withDegree(double degree) {
    return with(AxisChange.degree(null, degree));
  }

  /**
   * Asks for a mean number of neighbours on one axis, in place of any beta.
   *
   * @throws InvalidInputException unless the degree is positive and finite
   */
  public ProductGraphLearner withDegree(String axis, double degree) {
    return with(AxisChange.degree(axis, degree));
  }

  /**
   * Sets beta in the objective of {@code pgl}, in place of any degree. A larger beta gives more
   * edges. It is in the data's units, squared, so {@link #withDegree(double)} is easier to choose.
   *
   * @throws InvalidInputException unless beta is positive and finite
   */
  public ProductGraphLearner withBeta(double beta) {
    return with(AxisChange.beta(null, beta));
  }

  /**
   * Sets beta on one axis, in place of any degree.
   *
   * @throws InvalidInputException unless beta is positive and finite
   */
  public ProductGraphLearner withBeta(String axis, double beta) {
    return with(AxisChange.beta(axis, beta));
  }

  /**
   * Divides an axis into clusters, by asking for a graph of exactly this many connected components.
   * The problem is then not convex, so the best division is not guaranteed.
   *
   * @throws InvalidInputException if the count is below 1
   */
  public ProductGraphLearner withComponents(String axis, int count) {
    return with(AxisChange.components(axis, OptionalInt.of(count), false));
  }

  /**
   * Divides an axis into as many clusters as the data suggests, which may be 1. They are the Leiden
   * clusters of a graph of near neighbours, at the resolution where they best survive a
   * perturbation of that graph. The result's {@linkplain LearnedGraph#choices choices} say how sure
   * the number is, and {@link Factor#confidence} how sure each node is.
   *
   * @since 0.2.0
   */
  public ProductGraphLearner withSuggestedComponents(String axis) {
    return with(AxisChange.components(axis, OptionalInt.empty(), true));
  }

  /**
   * Asks for the {@linkplain Factor#stability stability} of each edge, from this many random splits
   * of the data into halves. Each split learns two more graphs, but the data is read no more often.
   *
   * @throws InvalidInputException if the number of splits is below 1
   * @since 0.2.0
   */
  public ProductGraphLearner withStability(int splits) {
    Require.atLeastOne("The number of splits", splits);
    return new ProductGraphLearner(request.with(copy -> copy.splits = splits));
  }

  /**
   * Sets whether to warn of a value that may mark gaps, of a graph that follows the nodes' sizes or
   * the totals of counts, of opposites that it passes over, and of edges no stronger than chance.
   * The default is to warn; a {@link StatisticsLearner} names constant nodes either way. The checks
   * also refuse an axis whose identical nodes alone would take it far past its degree.
   *
   * @since 0.2.0
   */
  public ProductGraphLearner withDataChecks(boolean checks) {
    return new ProductGraphLearner(request.with(copy -> copy.checksData = checks));
  }

  /**
   * Fixes the weight of the penalty that parts the clusters of {@link #withComponents
   * withComponents}, as the paper does. It otherwise grows until they are apart; with a fixed
   * weight the count may be missed.
   *
   * @throws InvalidInputException unless gamma is positive and finite
   */
  public ProductGraphLearner withGamma(String axis, double gamma) {
    return with(AxisChange.gamma(axis, gamma));
  }

  /**
   * Adds a {@link Regularizer} to every axis, as {@code name} or {@code name:key=value,...}. For
   * example, {@code log-degree} gives an edge to every node that can have one.
   */
  public ProductGraphLearner withRegularizer(String regularizer) {
    return with(AxisChange.regularizer(null, regularizer));
  }

  /** Adds a {@link Regularizer} to one axis. */
  public ProductGraphLearner withRegularizer(String axis, String regularizer) {
    return with(AxisChange.regularizer(axis, regularizer));
  }

  /**
   * Gives the graph of an axis, such as a chain of hours, which is then not learned.
   *
   * @throws InvalidInputException as {@link SparseLaplacian#copyOf} does
   */
  public ProductGraphLearner withFixed(String axis, Laplacian graph) {
    return with(AxisChange.fixed(axis, graph));
  }

  /**
   * Forbids, on an axis, every pair that is an edge of this graph.
   *
   * @throws InvalidInputException as {@link SparseLaplacian#copyOf} does
   */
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

  /**
   * Sets the optimality gap at which a solve stops; the default is 1e-8.
   *
   * @throws InvalidInputException unless the tolerance is positive and finite
   */
  public ProductGraphLearner withTolerance(double tolerance) {
    return with(request.options.withTolerance(tolerance));
  }

  /**
   * Sets the iteration limit of each solve, which is otherwise the solver's own.
   *
   * @throws InvalidInputException if the limit is below 1
   */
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

  private ProductGraphLearner with(AxisChange change) {
    return new ProductGraphLearner(request.plus(change));
  }

  /**
   * Learns the graphs from signals. Check the result's {@link LearnedGraph#warnings}.
   *
   * @throws InvalidInputException as {@link #statistics statistics} does; or if no graph can be
   *     had, as when all nodes have the same values, the components asked for are impossible, no
   *     solver supports the problem, a plugin fails, or the work cannot fit in memory
   * @throws CancellationException if the thread is interrupted
   */
  public LearnedGraph learn(Signals signals) {
    Settings settings = settingsFor(signals.axes());
    Learner learner = settings.method().provider();
    if (awaitsDecision(learner)) {
      return decidedFor(signals).learn(signals);
    }
    if (settings.needOfStatistics().isPresent()) {
      return learn(statistics(signals));
    }
    return settings.recordedIn(
        ResultChecks.ensure(learner.learn(signals, settings), signals, settings));
  }

  private boolean awaitsDecision(Learner method) {
    return method instanceof DelegatingLearner && request.origin == null;
  }

  /**
   * Returns the learner that a method such as {@code auto} chooses for some signals, or this one if
   * its method makes no choices. It can be kept for further data, and its results give the reasons.
   *
   * @throws InvalidInputException as {@link #settingsFor settingsFor} does, or if the method cannot
   *     choose
   * @throws CancellationException if the thread is interrupted
   * @since 0.2.0
   */
  public ProductGraphLearner decidedFor(Signals signals) {
    Settings settings = settingsFor(signals.axes());
    if (!awaitsDecision(settings.method().provider())) {
      return this;
    }
    DelegatingLearner delegating = (DelegatingLearner) settings.method().provider();
    return decided(delegating, delegating.decide(signals, settings), signals.axes());
  }

  private static ProductGraphLearner decided(
      Learner delegating, DelegatingLearner.Decision decision, List<Axis> axes) {
    Learner chosen = decision.learner().settingsFor(axes).method().provider();
    Require.that(
        !(chosen instanceof DelegatingLearner) || chosen instanceof StatisticsLearner,
        "The method '%s' chose '%s', which only chooses in its turn.",
        delegating.name(),
        chosen.name());
    LearnerRequest.Origin origin =
        new LearnerRequest.Origin(delegating.name(), decision.reasons(), decision.choices());
    return new ProductGraphLearner(decision.learner().request.with(copy -> copy.origin = origin));
  }

  /**
   * Gathers the statistics that this learner needs, so that several learners can share one reading
   * of the data. They have this learner's distances, and can be split if it asks for stability.
   * They lack the distances of fixed axes, unless the method {@linkplain
   * StatisticsLearner#readsFixedAxes reads them}.
   *
   * @throws InvalidInputException as {@link #settingsFor settingsFor} does, or if {@link
   *     Statistics} refuse the data
   * @throws CancellationException if the thread is interrupted
   * @since 0.2.0
   */
  public Statistics statistics(Signals signals) {
    Settings settings = settingsFor(signals.axes());
    return settings.statistics(signals, settings.method().provider());
  }

  /**
   * Learns the graphs from statistics that were gathered before.
   *
   * @throws InvalidInputException as {@link #learn(Signals)} does; if the method needs the signals,
   *     as {@code biglasso} does, and {@code auto} unless a matrix was given; or if the statistics
   *     lack the distances or the splits that the settings need
   * @throws CancellationException if the thread is interrupted
   */
  public LearnedGraph learn(Statistics statistics) {
    Settings settings = settingsFor(statistics.axes());
    if (settings.method().provider() instanceof StatisticsLearner learner) {
      return settings.recordedIn(new StatisticsRun(learner, settings).learn(statistics));
    }
    if (settings.method().provider() instanceof DelegatingLearner delegating) {
      return decided(delegating, delegating.decide(statistics, settings), statistics.axes())
          .learn(statistics);
    }
    throw needsSignals(settings.method().provider());
  }

  static InvalidInputException needsSignals(Learner method) {
    return new InvalidInputException(
        "The method '" + method.name() + "' needs the signals themselves, not their statistics.");
  }

  /**
   * Checks the settings against some axes and the method, without reading any data.
   *
   * @throws InvalidInputException if a method, distance, regularizer, solver, parameter or axis is
   *     unknown; if the method does not take a setting; if a fixed graph, forbidden pairs or a warm
   *     start have the wrong size; or if an axis has more components than nodes, or a gamma without
   *     components
   */
  public Settings settingsFor(List<Axis> axes) {
    return new Settings(request, axes);
  }
}
