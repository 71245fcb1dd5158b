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

  long count() {
    return count;
  }

  public double rmse() {
    return Math.sqrt(squares / count);
  }

  public double mae() {
    return sizes / count;
  }

  /** Returns by how much the RMSE over the MAE exceeds that of Gaussian errors. */
  public double tail() {
    return sizes > 0 ? Math.max(0, rmse() / mae() - Math.sqrt(Math.PI / 2)) : 0;
  }

  /** Returns whether these are lower by both measures, which a few spikes cannot bring about. */
  public boolean beat(Errors others) {
    return rmse() < others.rmse() && mae() < others.mae();
  }

  /**
   * The squared error alone would follow a few spikes, and the absolute error would ignore them.
   */
  public double score() {
    return count == 0 ? 0 : Math.sqrt(rmse()) * Math.sqrt(mae());
  }
}
