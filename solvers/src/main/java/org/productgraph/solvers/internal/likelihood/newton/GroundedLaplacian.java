package org.productgraph.solvers.internal.likelihood.newton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.productgraph.internal.DisjointSets;
import org.productgraph.internal.Vectors;
import org.productgraph.run.Execution;

/**
 * The log pseudo-determinant of a single Laplacian, without an eigendecomposition.
 *
 * <p>One node of each component is grounded: its row and column are struck out. By the matrix tree
 * theorem the pseudo-determinant is the determinant of the rest times the components' sizes. The
 * inverse G of the rest, with zeros for the grounded nodes, gives the same distances within a
 * component as the pseudo-inverse, and a change C lowers it by G C G.
 */
public final class GroundedLaplacian implements Determinant {
  /** Each degree is off by a few units in its last place. */
  private static final double ROUNDING = 1e-15;

  /**
   * A node's degree times its entry of G says how far G exceeds the distances at that node. G C G
   * loses the square of that in accuracy, and below this keeps six digits.
   */
  private static final double LARGEST_EXCESS = 1e5;

  private final NodeMatrix inverse;
  private final double mean;
  private final double rounding;
  private final boolean accurate;

  /**
   * Evaluates at a Laplacian.
   *
   * @param lower its lower triangle in whole tiles, which is overwritten
   * @param nullity the number of components that it has by construction; more make it singular
   */
  public GroundedLaplacian(double[][] lower, int size, int nullity, Execution execution) {
    double[] degrees = new double[size];
    Arrays.setAll(degrees, node -> lower[node][node]);
    Collection<List<Integer>> components = components(lower, degrees);
    double sum = components.size() > nullity ? Double.NEGATIVE_INFINITY : 0;
    // G holds the distances from the ground, so that is a typical node, not a far one.
    List<Integer> grounds = new ArrayList<>();
    for (List<Integer> byDegree : components) {
      grounds.add(byDegree.get(byDegree.size() / 2));
      sum += Math.log(byDegree.size());
    }
    grounds.forEach(node -> isolate(lower, node, 1));
    if (Double.isFinite(sum)) {
      sum += SymmetricInverse.replace(lower, size, NodeMatrix.thinProducts(size, execution));
    }
    grounds.forEach(node -> isolate(lower, node, 0));
    inverse = NodeMatrix.ofSymmetric(EdgeVariables.rows(lower, size), execution);
    double[] excess = new double[size];
    Arrays.setAll(excess, node -> degrees[node] * lower[node][node]);
    mean = sum / size;
    rounding = ROUNDING * Vectors.sum(excess) / size;
    accurate =
        components.size() > nullity
            || (Double.isFinite(sum) && Vectors.largestMagnitude(excess) < LARGEST_EXCESS);
  }

  /** Returns whether this can be relied on, as it cannot with duplicate nodes or far groups. */
  public boolean isAccurate() {
    return accurate;
  }

  /** Returns the nodes of each component, in order of their degrees. */
  private static Collection<List<Integer>> components(double[][] lower, double[] degrees) {
    DisjointSets pieces = new DisjointSets(degrees.length);
    for (int node = 0; node < degrees.length && pieces.count() > 1; node++) {
      joinNeighbours(node, lower[node], pieces);
    }
    Map<Integer, List<Integer>> members = new TreeMap<>();
    for (int node : Vectors.order(degrees)) {
      members.computeIfAbsent(pieces.root(node), root -> new ArrayList<>()).add(node);
    }
    return members.values();
  }

  private static void joinNeighbours(int node, double[] row, DisjointSets pieces) {
    for (int other = 0; other < node; other++) {
      if (row[other] != 0) {
        pieces.join(node, other);
      }
    }
  }

  private static void isolate(double[][] lower, int node, double diagonal) {
    Arrays.fill(lower[node], 0);
    for (int other = node + 1; other < lower.length; other++) {
      lower[other][node] = 0;
    }
    lower[node][node] = diagonal;
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double rounding() {
    return rounding;
  }

  @Override
  public double[][] covariance(int axis) {
    return inverse.rows();
  }

  /** With one axis that is exact. */
  @Override
  public double[][] curvatureRoot(int axis) {
    return inverse.rows();
  }

  @Override
  public UnaryOperator<List<double[]>> response(List<EdgeVariables> pairs) {
    EdgeProducts products = new EdgeProducts(pairs.get(0), inverse);
    return changes -> List.of(products.distances(products.laplacianTimes(changes.get(0))));
  }
}
