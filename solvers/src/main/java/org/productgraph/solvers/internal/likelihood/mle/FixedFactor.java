package org.productgraph.solvers.internal.likelihood.mle;

import java.util.Arrays;
import org.productgraph.AxisSettings;
import org.productgraph.Factor;
import org.productgraph.Settings;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.PairList;
import org.productgraph.internal.Require;
import org.productgraph.internal.Vectors;
import org.productgraph.problem.Convergence;
import org.productgraph.problem.Solution;
import org.productgraph.problem.Status;
import org.productgraph.solvers.internal.likelihood.newton.EdgeVariables;

/** A factor that is given. Its scale is a variable, since the data's units are not the graph's. */
final class FixedFactor implements FactorVariables {
  private final AxisSettings axis;
  private final double unit;
  private final int offset;
  private final PairValues distances;
  private final EdgeVariables pairs;
  private final double[] weights;
  private final double cost;
  private final int nullity;
  private final boolean fitted;

  FixedFactor(AxisSettings axis, PairValues distances, double unit, int offset, boolean fitScale) {
    this.axis = axis;
    this.distances = distances;
    this.unit = unit;
    this.offset = offset;
    SparseLaplacian graph = axis.fixed().orElseThrow();
    PairList edges = new PairList();
    graph.forEachEdge(edges::add);
    pairs = new EdgeVariables(graph.size(), edges.sources(), edges.targets());
    weights = edges.values();
    nullity = graph.components().count();
    // Edges whose ends were never seen together count as much as the others do on average.
    double[] sums = new double[2];
    graph.forEachEdge(
        (i, j, weight) -> {
          if (Double.isFinite(distances.get(i, j))) {
            sums[0] += weight * distances.get(i, j) / unit;
            sums[1] += weight;
          }
        });
    cost = sums[1] > 0 ? sums[0] / sums[1] * Vectors.sum(weights) : 0;
    fitted = fitScale && weights.length > 0;
    Require.that(
        !fitted || cost > 0,
        "The data never varies along the edges given for axis '%s', so their likelihood has no"
            + " maximum. Use `withMethod(\"pgl\")`.",
        axis.axis().name());
  }

  @Override
  public EdgeVariables pairs() {
    return pairs;
  }

  @Override
  public int count() {
    return fitted ? 1 : 0;
  }

  @Override
  public int nullity() {
    return nullity;
  }

  @Override
  public double[] costs() {
    return Vectors.filled(count(), cost);
  }

  @Override
  public void start(double[] x, double share, boolean complete) {
    Arrays.fill(x, offset, offset + count(), share * (pairs.size() - nullity) / cost);
  }

  @Override
  public WeightMap weights() {
    int[] variables = new int[weights.length];
    Arrays.fill(variables, fitted ? offset : WeightMap.CONSTANT);
    return new WeightMap(pairs, variables, Vectors.scale(weights.clone(), fitted ? 1 : unit));
  }

  @Override
  public FactorVariables clustered(double[] x, int moved, Settings settings) {
    return new FixedFactor(axis, distances, unit, moved, fitted);
  }

  @Override
  public Factor factor(double[] x, Convergence convergence, Settings settings) {
    Solution given = Solution.of(axis.fixed().orElseThrow(), Convergence.direct(Status.FIXED));
    return Factor.of(axis.axis(), fitted ? given.withParameter("scale", x[offset] / unit) : given);
  }
}
