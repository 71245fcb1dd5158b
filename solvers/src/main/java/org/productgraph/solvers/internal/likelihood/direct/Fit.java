package org.productgraph.solvers.internal.likelihood.direct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.productgraph.internal.Vectors;
import org.productgraph.problem.Convergence;
import org.productgraph.problem.SolverOptions;
import org.productgraph.problem.Status;
import org.productgraph.solvers.internal.graph.axis.SolveLog;
import org.productgraph.solvers.internal.likelihood.newton.ProjectedNewton;
import org.productgraph.solvers.internal.likelihood.newton.Subset;
import org.productgraph.solvers.internal.likelihood.sparse.PairChoice;
import org.productgraph.solvers.internal.likelihood.sparse.SparseStart;

/**
 * The most likely {@link Precision} on some links, which is fitted again as links are dropped. Each
 * fit is convex and is taken to the tolerance, so the order of the nodes plays no part.
 */
final class Fit {
  private static final double TOLERANCE = 1e-8;

  /**
   * Correlations near 1 give large weights, whose rounding reaches the gradient at about a tenth of
   * this times their sum. Where it stalls a fit, the default tolerance allows for it, up to the
   * loosest.
   */
  private static final double ROUNDING = 1e-12;

  private static final double LOOSEST = 1e-4;
  private static final int MAX_ITERATIONS = 300;

  private final SolverOptions options;
  private final SolveLog log = new SolveLog();
  private final List<Double> history = new ArrayList<>();
  private Links links;
  private double[] x;
  private double[] partials;
  private Convergence last;

  Fit(Links links, SolverOptions options) {
    this.links = links;
    this.options = options;
    minimise(withOwnTerms(SparseStart.weights(links.pairs(), links.costs())));
  }

  /**
   * Returns a first guess that has some weights. Without negative links the nodes' own terms are
   * the row sums of K, which are about one over those of the correlations. Being positive, they
   * make K definite.
   */
  private double[] withOwnTerms(double[] weights) {
    int m = links.count();
    double[] sums = Vectors.filled(links.nodes(), 1);
    for (int e = 0; e < m; e++) {
      sums[links.source(e)] += 1 - links.costs()[e] / 2;
      sums[links.target(e)] += 1 - links.costs()[e] / 2;
    }
    return Vectors.joined(weights, Arrays.stream(sums).map(sum -> 1 / sum).toArray());
  }

  private void minimise(double[] start) {
    ProjectedNewton.Result result = minimise(start, TOLERANCE);
    if (result.convergence().status() == Status.STALLED) {
      result = minimise(result.x(), Math.min(LOOSEST, ROUNDING * Vectors.sum(result.x())));
    }
    x = result.x();
    partials = ((Precision) result.point()).partialCorrelations();
    last = result.convergence();
    log.add(last);
    history.addAll(last.history());
  }

  private ProjectedNewton.Result minimise(double[] start, double defaultTolerance) {
    Links fitted = links;
    return ProjectedNewton.minimise(
        new ProjectedNewton.Task(
            at -> new Precision(fitted, at, options.execution()),
            new double[start.length],
            Vectors.scale(Precision.observed(fitted), 1.0 / fitted.nodes()),
            variable -> variable >= fitted.count()),
        start,
        options.tolerance().orElse(defaultTolerance),
        options.maxIterations().orElse(MAX_ITERATIONS),
        options.execution());
  }

  /** Drops all but some links, and returns whether an edge went with them. */
  boolean keep(BitSet kept) {
    Subset subset = new Subset(kept.stream().filter(e -> x[e] > 0).toArray(), links.count());
    if (subset.size() == edges()) {
      return false;
    }
    // A dropped link may leave its weight to its two nodes, which keeps K's diagonal as it is. That
    // is the nearer start, unless the correlations are so high that the nodes' own terms are tiny.
    double[] own = Arrays.copyOfRange(x, links.count(), x.length);
    for (int e = 0; e < links.count(); e++) {
      own[links.source(e)] += kept.get(e) ? 0 : x[e];
      own[links.target(e)] += kept.get(e) ? 0 : x[e];
    }
    links = links.among(subset);
    double[] inherited = Vectors.joined(subset.of(x), own);
    double[] fresh = withOwnTerms(subset.of(x));
    minimise(objective(inherited) < objective(fresh) ? inherited : fresh);
    return true;
  }

  private double objective(double[] at) {
    return new Precision(links, at, options.execution()).value();
  }

  /** Returns the edges of highest correlation that leave connected what all the edges connect. */
  BitSet forest() {
    double[] ranks = new double[links.count()];
    Subset edges =
        new Subset(IntStream.range(0, ranks.length).filter(e -> x[e] > 0).toArray(), ranks.length);
    Links linked = links.among(edges);
    BitSet chosen = new BitSet();
    PairChoice.connect(linked.pairs(), linked.costs(), chosen);
    BitSet forest = new BitSet();
    chosen.stream().forEach(e -> forest.set(edges.positions()[e]));
    return forest;
  }

  Links links() {
    return links;
  }

  long edges() {
    return Arrays.stream(partials).filter(partial -> partial > 0).count();
  }

  /** Returns the size of a link's partial correlation; 0 if it is no edge. */
  double partial(int link) {
    return partials[link];
  }

  /**
   * Returns the diagnostics of the last fit, with the steps of all and the status of any that
   * failed.
   */
  Convergence convergence() {
    Convergence judged = log.judge(last);
    return new Convergence(
        judged.status(), history.size(), judged.objective(), judged.gap(), history);
  }
}
