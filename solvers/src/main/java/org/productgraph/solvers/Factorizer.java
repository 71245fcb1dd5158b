package org.productgraph.solvers;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.graph.CellOrder;
import org.productgraph.graph.KroneckerSum;
import org.productgraph.graph.Laplacian;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.problem.SolverOptions;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;
import org.productgraph.solvers.internal.kron.FactorFit;
import org.productgraph.solvers.internal.kron.FreeTraces;
import org.productgraph.solvers.internal.kron.PartialTraces;

/**
 * Finds the Kronecker sum of Laplacians nearest to a given one in Frobenius norm: KronFact and,
 * with components, R-KronFact of Kadambari and Chepuri (2021).
 *
 * <pre>{@code
 * Factorization product = Factorizer.defaults().factorize(graph, Axis.of("row", 6), Axis.of("column", 8));
 * }</pre>
 *
 * <p>It takes one pass over the edges plus a few solves of each factor's size. Immutable.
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

  /** Returns a factorizer with free traces, for nodes numbered as in a {@link KroneckerSum}. */
  public static Factorizer defaults() {
    return new Factorizer(
        CellOrder.LAST_FASTEST, false, Map.of(), Map.of(), SolverOptions.defaults());
  }

  /** Says how the given graph's nodes are numbered. */
  public Factorizer withOrder(CellOrder order) {
    return new Factorizer(order, fixedTrace, components, gammas, options);
  }

  /**
   * Fixes each factor's trace at its size, as the paper does; a product at another scale is
   * distorted.
   */
  public Factorizer withFixedTrace() {
    return new Factorizer(order, true, components, gammas, options);
  }

  /** Asks for exactly this many connected components in one factor. */
  public Factorizer withComponents(String axis, int count) {
    return new Factorizer(
        order,
        fixedTrace,
        plus(components, axis, Require.atLeastOne("The number of components", count)),
        gammas,
        options);
  }

  /** Fixes the weight of the rank penalty, as the paper does. The count is then not guaranteed. */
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
   * Factorizes a graph.
   *
   * @throws InvalidInputException if it has no edge, or the axes' sizes do not multiply to its own
   */
  public Factorization factorize(Laplacian graph, Axis... axes) {
    int[] sizes = Arrays.stream(axes).mapToInt(Axis::size).toArray();
    List<String> names = Arrays.stream(axes).map(Axis::name).toList();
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
