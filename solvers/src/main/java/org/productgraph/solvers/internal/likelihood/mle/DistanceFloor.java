package org.productgraph.solvers.internal.likelihood.mle;

/**
 * The least distance between two nodes, as a share of the typical one. Identical nodes would
 * otherwise get an infinite weight.
 *
 * <p>The gradient's rounding error is about 1e-16 times the ratio of the largest eigenvalue to the
 * smallest. A weight at the floor takes that ratio to 1e6 or 1e4 times its usual size, which is 1e1
 * to 1e3, so the lower floor can leave an error above the tolerance of 1e-8.
 */
enum DistanceFloor {
  LOW(1e-6, "a millionth"),
  HIGH(1e-4, "a ten-thousandth");

  final double share;
  final String words;

  DistanceFloor(double share, String words) {
    this.share = share;
    this.words = words;
  }
}
