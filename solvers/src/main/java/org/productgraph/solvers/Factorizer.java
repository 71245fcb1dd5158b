package org.productgraph.solvers;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.graph.CellOrder;
import org.productgraph.graph.KroneckerSum;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.problem.SolverOptions;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;
import org.productgraph.solvers.internal.graph.kron.FactorFit;
import org.productgraph.solvers.internal.graph.kron.FreeTraces;
import org.productgraph.solvers.internal.graph.kron.PartialTraces;

/**
 * Splits a graph that you already have into one small graph per axis. For example, a graph of 48
 * nodes that stand in 6 rows and 8 columns becomes a graph of the rows and one of the columns.
 * Immutable.
 *
 * <pre>{@code
 * Factorization result =
 *     Factorizer.defaults().factorize(graph, Axis.of("row", 6), Axis.of("column", 8));
 * Laplacian rows = result.graph().factor("row").laplacian();
 * double misfit = result.residual();
 * }</pre>
 *
 * <p>It minimises the sum of the squared differences between the graph's Laplacian and that of the
 * factors' {@linkplain KroneckerSum Cartesian product}. This is KronFact or, with components,
 * R-KronFact, from section V of S. K. Kadambari and S. P. Chepuri, <i>Product Graph Learning from
 * Multi-domain Data with Sparsity and Rank Constraints</i>, arXiv 2012.08090.
 *
 * <p>Each factor is solved to an optimality gap of 1e-8, or the tolerance of {@link
 * #withSolverOptions withSolverOptions}. Unless the traces are fixed, the factors depend on each
 * other through their average degrees. They are then solved in rounds until these agree to that
 * tolerance, for at most 100 rounds.
 *
 * <p>The given graph costs a few passes over its edges, and memory in proportion to its nodes. The
 * rest is one {@linkplain SolverOptions solve} per factor and round, whose cost depends on that
 * factor's size alone.
 *
 * @since 0.1.0
 */
public final class Factorizer {
  private final CellOrder order;
  private final boolean fixedTrace;
  private final Map<String, Integer> components;
  private final Map<String, Double> gammas;
  private final SolverOptions options;

  private Factorizer(
      CellOrder order,
      boolean fixedTrace,
      Map<String, Integer> components,
      Map<String, Double> gammas,
      SolverOptions options) {
    this.order = order;
    this.fixedTrace = fixedTrace;
    this.components = components;
    this.gammas = gammas;
    this.options = options;
  }

  /**
   * Returns a factorizer that finds each factor's scale too, for nodes that are numbered as in a
   * {@link KroneckerSum}.
   */
  public static Factorizer defaults() {
    return new Factorizer(
        CellOrder.LAST_FASTEST, false, Map.of(), Map.of(), SolverOptions.defaults());
  }

  /** Says how the given graph's nodes are numbered. */
  public Factorizer withOrder(CellOrder order) {
    return new Factorizer(order, fixedTrace, components, gammas, options);
  }

  /**
   * Fixes each factor's trace, the sum of its degrees, at its number of nodes, as the paper does. A
   * product at another scale is then distorted.
   */
  public Factorizer withFixedTrace() {
    return new Factorizer(order, true, components, gammas, options);
  }

  /**
   * Asks for exactly this many connected components in one factor.
   *
   * @throws InvalidInputException if the count is below 1
   */
  public Factorizer withComponents(String axis, int count) {
    return new Factorizer(
        order,
        fixedTrace,
        plus(components, axis, Require.atLeastOne("The number of components", count)),
        gammas,
        options);
  }

  /**
   * Fixes the weight of the penalty that parts the components, as the paper does. Their number may
   * then be missed.
   *
   * @throws InvalidInputException unless gamma is positive and finite
   */
  public Factorizer withGamma(String axis, double gamma) {
    return new Factorizer(
        order,
        fixedTrace,
        components,
        plus(gammas, axis, Require.positive("Gamma", gamma)),
        options);
  }

  /** Sets the solver, tolerance, iteration limit, threads, seed and registry. */
  public Factorizer withSolverOptions(SolverOptions options) {
    return new Factorizer(order, fixedTrace, components, gammas, options);
  }

  private static <V> Map<String, V> plus(Map<String, V> values, String axis, V value) {
    Map<String, V> more = new TreeMap<>(values);
    more.put(axis, value);
    return more;
  }

  /**
   * Finds one factor for each axis. A solve that does not converge shows in the result's warnings.
   *
   * @throws InvalidInputException if the graph has no edge, or one that {@link
   *     SparseLaplacian.Builder#add} refuses; if two axes have the same name, or their sizes do not
   *     multiply to the graph's; if a setting names an unknown axis, or a gamma has no number of
   *     components; if a factor cannot have the components asked for; or as {@link
   *     SolverOptions#solve(org.productgraph.problem.Problem) SolverOptions.solve} does
   * @throws CancellationException if the thread is interrupted
   */
  public Factorization factorize(Laplacian graph, Axis... axes) {
    int[] sizes = Arrays.stream(axes).mapToInt(Axis::size).toArray();
    List<String> names = Arrays.stream(axes).map(Axis::name).toList();
    Require.that(axes.length > 0, "There must be at least one axis.");
    Require.distinctAxes(names);
    graph.forEachEdge((i, j, weight) -> Require.edge(graph.size(), i, j, weight));
    Require.that(
        Arrays.stream(sizes).asDoubleStream().reduce(1, (a, b) -> a * b) == graph.size(),
        "The sizes %s do not multiply to the graph's %,d nodes.",
        Text.sizes(sizes),
        graph.size());
    Require.that(graph.edgeCount() > 0, "The graph has no edge, so there is nothing to factorize.");
    components.keySet().forEach(axis -> Require.axis(axis, names));
    gammas
        .keySet()
        .forEach(
            axis ->
                Require.that(
                    components.containsKey(axis),
                    "Gamma is given for axis '%s', but no number of components.",
                    axis));
    PartialTraces traces = new PartialTraces(graph, sizes, order, !fixedTrace);
    List<FactorFit> fits =
        IntStream.range(0, axes.length)
            .mapToObj(
                m ->
                    new FactorFit(
                        traces,
                        m,
                        axes[m],
                        Optional.ofNullable(components.get(names.get(m))),
                        Optional.ofNullable(gammas.get(names.get(m))),
                        options))
            .toList();
    List<Factor> factors =
        fixedTrace
            ? fits.stream().map(FactorFit::atFixedTrace).toList()
            : FreeTraces.solve(fits, options.tolerance());
    LearnedGraph result =
        LearnedGraph.of(components.isEmpty() ? "kronfact" : "r-kronfact", factors)
            .withSettings(describe());
    double residual = traces.residual(factors.stream().map(Factor::laplacian).toList());
    return new Factorization(withOrderWarning(result, graph, sizes, traces), residual);
  }

  private LearnedGraph withOrderWarning(
      LearnedGraph result, Laplacian graph, int[] sizes, PartialTraces traces) {
    double own = traces.residualOfMeans();
    CellOrder other =
        order == CellOrder.FIRST_FASTEST ? CellOrder.LAST_FASTEST : CellOrder.FIRST_FASTEST;
    double better =
        own < 1e-3 ? own : new PartialTraces(graph, sizes, other, true).residualOfMeans();
    if (better >= own / 2) {
      return result;
    }
    return result.withWarning(
        Text.format(
            "The other node order fits far better, with a residual of about %.2g against %.2g. Try"
                + " `withOrder(%s)`.",
            better, own, other));
  }

  private Map<String, String> describe() {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("order", word(order));
    settings.put("trace", fixedTrace ? "fixed" : "free");
    components.forEach((axis, count) -> settings.put(axis + ".components", count.toString()));
    gammas.forEach((axis, gamma) -> settings.put(axis + ".gamma", gamma.toString()));
    return settings;
  }

  private static String word(CellOrder order) {
    return order.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
