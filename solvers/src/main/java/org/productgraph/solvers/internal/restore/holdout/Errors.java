package org.productgraph.solvers.internal.restore.holdout;

/** Running sums of errors. */
public final class Errors {
  private double squares;
  private double sizes;
  private long count;

  public void add(double error) {
    squares += error * error;
    sizes += Math.abs(error);
    count++;
  }

  public double rmse() {
    return Math.sqrt(squares / count);
  }

  public double mae() {
    return sizes / count;
  }

  /**
   * The squared error alone would follow a few spikes, and the absolute error would ignore them.
   */
  public double score() {
    return Math.sqrt(rmse()) * Math.sqrt(mae());
  }

  /**
   * Returns what an error adds to the logarithm of the score, to first order and up to a factor.
   */
  double loss(double error) {
    return error * error / (2 * squares) + Math.abs(error) / sizes;
  }
}
