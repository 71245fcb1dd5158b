package org.productgraph.solvers.internal.likelihood.mle;

import org.productgraph.internal.Vectors;
import org.productgraph.internal.linalg.ConjugateGradient;
import org.productgraph.solvers.internal.likelihood.newton.EdgeVariables;

/**
 * A preconditioner for one factor's weights, which knows that the pairs of a node stand in for each
 * other. Against the diagonal alone, each node's pairs form an eigenvalue of a quarter of its
 * degree.
 *
 * <p>The Hessian's entry for two pairs is about the square of their inner product under the {@code
 * curvatureRoot}, and is large only if they share a node. Each node's block is taken to be u u',
 * and the diagonal D makes up the rest. With a column of U for each node, the inverse of D + U U'
 * needs only a sparse solve with I + U' D^-1 U (Woodbury 1950).
 */
final class StarCoupling implements ConjugateGradient.Operator {
  /** The other pairs of a node that stand for all of them. Four or twelve do as well. */
  private static final int SAMPLED = 8;

  /** The most of a pair's curvature that either node may claim; at a half, D could be singular. */
  private static final double LARGEST_SHARE = 0.45;

  /** The inner solve is so accurate that this operator is linear, as far as the outer can tell. */
  private static final double ACCURACY = 1e-7;

  private final int[] sources;
  private final int[] targets;

  /** U's entries at each pair's two nodes, and D's. */
  private final double[] atSource;

  private final double[] atTarget;
  private final double[] own;
  private final double[] innerDiagonal;

  /**
   * Estimates the coupling.
   *
   * @param root the lower triangle of the curvature's root
   * @param curvatures the Hessian's diagonal
   */
  StarCoupling(EdgeVariables pairs, double[][] root, double[] curvatures) {
    sources = pairs.sources();
    targets = pairs.targets();
    atSource = new double[curvatures.length];
    atTarget = new double[curvatures.length];
    int[][] incident = pairs.incident();
    for (int node = 0; node < incident.length; node++) {
      couple(node, incident[node], pairs, root, curvatures);
    }
    own = curvatures.clone();
    innerDiagonal = Vectors.filled(pairs.size(), 1);
    for (int e = 0; e < own.length; e++) {
      own[e] -= atSource[e] * atSource[e] + atTarget[e] * atTarget[e];
      innerDiagonal[sources[e]] += atSource[e] * atSource[e] / own[e];
      innerDiagonal[targets[e]] += atTarget[e] * atTarget[e] / own[e];
    }
  }

  /** If a is a pair's mean inner product with the node's others, its u is a^2 over the mean a. */
  private void couple(
      int node, int[] star, EdgeVariables pairs, double[][] root, double[] curvatures) {
    int others = Math.min(SAMPLED, star.length - 1);
    double[] means = new double[star.length];
    for (int k = 0; k < star.length; k++) {
      int first = pairs.partner(star[k], node);
      for (int step = 1; step <= others; step++) {
        int second = pairs.partner(star[(k + step) % star.length], node);
        double product =
            root[node][node]
                - entry(root, node, first)
                - entry(root, node, second)
                + entry(root, first, second);
        means[k] += Math.max(0, product) / others;
      }
    }
    double mean = Vectors.sum(means) / star.length;
    for (int k = 0; k < star.length && mean > 0; k++) {
      int e = star[k];
      double u = means[k] * means[k] / mean / Math.sqrt(pairs.size());
      double[] entries = sources[e] == node ? atSource : atTarget;
      entries[e] = Math.min(u, Math.sqrt(LARGEST_SHARE * curvatures[e]));
    }
  }

  private static double entry(double[][] lower, int i, int j) {
    return i < j ? lower[j][i] : lower[i][j];
  }

  @Override
  public void apply(double[] x, double[] out) {
    double[] sums = new double[innerDiagonal.length];
    for (int e = 0; e < x.length; e++) {
      sums[sources[e]] += atSource[e] * x[e] / own[e];
      sums[targets[e]] += atTarget[e] * x[e] / own[e];
    }
    double[] shared = new double[sums.length];
    ConjugateGradient.solve(
        this::inner,
        ConjugateGradient.dividingBy(innerDiagonal),
        sums,
        shared,
        ACCURACY,
        10 * sums.length);
    for (int e = 0; e < x.length; e++) {
      out[e] =
          (x[e] - atSource[e] * shared[sources[e]] - atTarget[e] * shared[targets[e]]) / own[e];
    }
  }

  private void inner(double[] x, double[] out) {
    System.arraycopy(x, 0, out, 0, x.length);
    for (int e = 0; e < own.length; e++) {
      double pair = (atSource[e] * x[sources[e]] + atTarget[e] * x[targets[e]]) / own[e];
      out[sources[e]] += atSource[e] * pair;
      out[targets[e]] += atTarget[e] * pair;
    }
  }
}
