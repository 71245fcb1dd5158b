package org.productgraph.solvers.internal.likelihood.direct;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.linalg.ConjugateGradient;
import org.productgraph.run.Execution;
import org.productgraph.solvers.internal.likelihood.newton.Inverse;
import org.productgraph.solvers.internal.likelihood.newton.ProjectedNewton;
import org.productgraph.solvers.internal.likelihood.newton.Subset;
import org.productgraph.solvers.internal.likelihood.sparse.PairChoice;

/**
 * The objective (tr(R K) - log det K) / n at one precision matrix K, for correlations R, plus any
 * ridges.
 *
 * <p>K is a sum of x b b' over the variables x. For a link of i and j with the sign s, b is e_i - s
 * e_j and x is not negative. Then comes one variable of either sign for each node, with b = e_i. So
 * K is a Laplacian plus a diagonal, and its optimum does not suffer from strong correlations as
 * that of its plain entries would. A variable's gradient is (b' R b - b' K^-1 b) / n: the variance
 * along b that was observed, less that which the model expects.
 */
final class Precision implements ProjectedNewton.Point {
  private final Links links;
  private final double[] x;
  private final double[] diagonal;
  private final Inverse inverse;
  private final double[] observed;
  private final int n;

  Precision(Links links, double[] x, Execution execution) {
    this.links = links;
    this.x = x;
    n = links.nodes();
    observed = observed(links);
    double[][] lower = links.pairs().laplacian(weights(links, x));
    double[] own = ownTerms(links, x);
    diagonal = new double[n];
    for (int node = 0; node < n; node++) {
      lower[node][node] += own[node];
      diagonal[node] = lower[node][node];
    }
    inverse = new Inverse(lower, n, execution);
  }

  /** Returns b' R b for each variable. */
  static double[] observed(Links links) {
    return Vectors.joined(links.costs(), Vectors.filled(links.nodes(), 1));
  }

  /** Returns the weights of the Laplacian part of K, which have the links' signs. */
  private static double[] weights(Links links, double[] x) {
    double[] weights = new double[links.count()];
    Arrays.setAll(weights, e -> links.signs()[e] * x[e]);
    return weights;
  }

  /**
   * Returns the diagonal part of K. A negative link adds to both ends what its weight took, twice.
   */
  private static double[] ownTerms(Links links, double[] x) {
    double[] own = Arrays.copyOfRange(x, links.count(), x.length);
    for (int e = 0; e < links.count(); e++) {
      own[links.source(e)] += (1 - links.signs()[e]) * x[e];
      own[links.target(e)] += (1 - links.signs()[e]) * x[e];
    }
    return own;
  }

  /** Returns b' A b for each variable, from a matrix's distances on the links and its diagonal. */
  private static double[] along(Links links, double[] distancesAndDiagonal) {
    double[] values = distancesAndDiagonal;
    int m = links.count();
    for (int e = 0; e < m; e++) {
      double both = values[m + links.source(e)] + values[m + links.target(e)];
      values[e] = links.signs()[e] > 0 ? values[e] : 2 * both - values[e];
    }
    return values;
  }

  /** Returns the size of each link's partial correlation. */
  double[] partialCorrelations() {
    return IntStream.range(0, links.count())
        .mapToDouble(e -> x[e] / Math.sqrt(diagonal[links.source(e)] * diagonal[links.target(e)]))
        .toArray();
  }

  private double[] expected() {
    return along(links, inverse.distancesAndDiagonal(links.pairs()));
  }

  @Override
  public double value() {
    double ridges = Vectors.dot(ridged(links, x), x) / 2;
    return (Vectors.dot(observed, x) + ridges - inverse.logDeterminant()) / n;
  }

  /** Returns each variable times its ridge; the nodes' own have none. */
  private static double[] ridged(Links links, double[] x) {
    double[] ridged = new double[x.length];
    Arrays.setAll(ridged, k -> k < links.count() ? links.ridges()[k] * x[k] : 0);
    return ridged;
  }

  @Override
  public double rounding() {
    return inverse.rounding() / n;
  }

  @Override
  public double[] gradient() {
    double[] gradient = observed.clone();
    Vectors.add(gradient, -1, expected());
    Vectors.add(gradient, 1, ridged(links, x));
    return Vectors.scale(gradient, 1.0 / n);
  }

  @Override
  public double[] curvatures() {
    double[] curvatures = Arrays.stream(expected()).map(variance -> variance * variance).toArray();
    Vectors.add(curvatures, 1, ridged(links, Vectors.filled(x.length, 1)));
    return Vectors.scale(curvatures, 1.0 / n);
  }

  @Override
  public void postpone(double[] slopes, double[] free) {
    double[] ranks = new double[links.count()];
    Arrays.setAll(
        ranks,
        e -> x[e] == 0 && slopes[e] < 0 ? slopes[e] / observed[e] : Double.POSITIVE_INFINITY);
    long edges = Arrays.stream(x, 0, links.count()).filter(weight -> weight > 0).count();
    BitSet admitted = PairChoice.entrants(links.pairs(), ranks, edges);
    for (int e = 0; e < ranks.length; e++) {
      if (x[e] == 0 && !admitted.get(e)) {
        free[e] = 0;
      }
    }
  }

  /** A change C of K lowers its inverse by K^-1 C K^-1. */
  @Override
  public ConjugateGradient.Operator hessian(Subset variables) {
    int[] moving = Arrays.stream(variables.positions()).filter(k -> k < links.count()).toArray();
    Links moved = links.among(new Subset(moving, links.count()));
    int[] places =
        IntStream.range(0, variables.size())
            .map(
                k ->
                    k < moving.length
                        ? k
                        : variables.positions()[k] - links.count() + moving.length)
            .toArray();
    UnaryOperator<double[]> response = inverse.matrix().among(moved.pairs());
    return new Subset(places, moving.length + n)
        .restrict(
            (change, out) -> {
              double[] fall =
                  response.apply(Vectors.joined(weights(moved, change), ownTerms(moved, change)));
              double[] rise = ridged(moved, change);
              Vectors.add(rise, 1, along(moved, fall));
              System.arraycopy(Vectors.scale(rise, 1.0 / n), 0, out, 0, out.length);
            });
  }
}
