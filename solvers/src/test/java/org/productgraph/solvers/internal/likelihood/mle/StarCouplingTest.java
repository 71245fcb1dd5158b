package org.productgraph.solvers.internal.likelihood.mle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.productgraph.internal.PairList;
import org.productgraph.internal.Vectors;
import org.productgraph.solvers.internal.likelihood.newton.EdgeVariables;

class StarCouplingTest {
  /**
   * In a complete graph of equal weights, two pairs with a node in common have a quarter of the
   * curvature of each, and others none. Against the diagonal the condition number is then n.
   */
  @Test
  void invertsTheHessianOfACompleteGraph() {
    int size = 30;
    PairList all = new PairList();
    double[][] root = new double[size][size];
    for (int j = 0; j < size; j++) {
      root[j][j] = 1;
      for (int i = 0; i < j; i++) {
        all.add(i, j, 0);
      }
    }
    EdgeVariables pairs = new EdgeVariables(size, all.sources(), all.targets());
    double[] x = new Random(1).doubles(pairs.count()).toArray();
    double[] image = new double[x.length];
    pairs.distances(pairs.laplacian(x), 1.0 / size, image);
    double[] found = new double[x.length];
    new StarCoupling(pairs, root, Vectors.filled(x.length, 4.0 / size)).apply(image, found);
    assertThat(found).containsExactly(x, within(1e-4));
  }
}
