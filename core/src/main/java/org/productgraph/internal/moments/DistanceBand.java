package org.productgraph.internal.moments;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.productgraph.graph.PairValues;
import org.productgraph.internal.kernel.Kernel;
import org.productgraph.internal.kernel.Multiplier;
import org.productgraph.internal.kernel.Panels;
import org.productgraph.internal.kernel.Products;
import org.productgraph.internal.pairs.PairSweep;
import org.productgraph.run.Execution;

/** Some rows of a long axis's distances, computed from products one block of columns at a time. */
final class DistanceBand {
  private static final int WIDTH = Kernel.WIDTH;

  /**
   * A block's most rows, and its columns. Their values and the block fit the second-level cache.
   */
  static final int ROWS = 8 * WIDTH;

  private static final int COLUMNS = 10 * WIDTH;
  private static final Execution ALONE = Execution.defaults().withThreads(1);

  /**
   * What the distances are computed from.
   *
   * @param centres a value that is typical of each fibre
   * @param squares each node's sum of squares about these
   * @param direct the distances from the readings, for those that {@link Cancellation} may spoil
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Source(
      double[][] readings,
      double[] centres,
      double[] squares,
      boolean gappy,
      PairValues direct,
      Multiplier multiplier) {
    int fibres() {
      return centres.length;
    }
  }

  /** Room for the centred readings of some nodes. */
  private final class Operand {
    final Panels values;
    final @Nullable GapTerms gaps;

    Operand(int size) {
      values = new Panels(size, source.fibres());
      gaps = source.gappy() ? GapTerms.like(values) : null;
    }

    void set(double[][] readings) {
      values.setRows(readings, source.centres(), 0);
      if (gaps != null) {
        gaps.extract(values, source.fibres(), new double[values.size()], ALONE);
      }
    }
  }

  private final Source source;
  private final int[] nodes;
  private final Operand rows;
  private final Operand columns;
  private final double[][] products = new double[ROWS][COLUMNS];
  private final double[][] shared;

  DistanceBand(Source source, int[] nodes) {
    this.source = source;
    this.nodes = nodes;
    rows = new Operand(nodes.length);
    rows.set(Arrays.stream(nodes).mapToObj(n -> source.readings()[n]).toArray(double[][]::new));
    columns = new Operand(COLUMNS);
    shared = new double[source.gappy() ? ROWS : 0][COLUMNS];
  }

  /** Visits whole rows, or if {@code lower}, each up to its own node. */
  void visit(boolean lower, int worker, PairSweep.Visitor visitor) {
    int end = lower ? nodes[nodes.length - 1] : source.readings().length;
    for (int from = 0; from < end; from += COLUMNS) {
      Execution.checkInterrupted();
      int to = Math.min(end, from + COLUMNS);
      compute(from, to);
      for (int r = 0; r < nodes.length; r++) {
        int stop = lower ? Math.max(from, Math.min(to, nodes[r])) : to;
        visitor.visit(worker, nodes[r], from, stop, products[r]);
      }
    }
  }

  private void compute(int from, int to) {
    columns.set(Arrays.copyOfRange(source.readings(), from, to));
    double[] theirs = Arrays.copyOfRange(source.squares(), from, to);
    multiply(rows.values, columns.values, cleared(products));
    if (rows.gaps == null || columns.gaps == null) {
      for (int r = 0; r < nodes.length; r++) {
        toDistances(products[r], nodes[r], from, theirs);
      }
      return;
    }
    multiply(rows.gaps.halfSquares(), columns.gaps.present(), products);
    multiply(rows.gaps.present(), columns.gaps.halfSquares(), products);
    multiply(rows.gaps.present(), columns.gaps.present(), cleared(shared));
    for (int r = 0; r < nodes.length; r++) {
      toDistances(products[r], shared[r], nodes[r], from, theirs);
    }
  }

  private void toDistances(double[] products, int node, int from, double[] theirs) {
    double threshold = Cancellation.threshold(source.fibres(), false);
    double square = source.squares()[node];
    double mean = 1.0 / source.fibres();
    for (int k = 0; k < theirs.length; k++) {
      double sizes = square + theirs[k];
      double total = sizes - 2 * products[k];
      products[k] = total < threshold * sizes ? source.direct().get(node, from + k) : total * mean;
    }
  }

  private void toDistances(
      double[] products, double[] overlaps, int node, int from, double[] theirs) {
    double threshold = Cancellation.threshold(source.fibres(), true);
    double square = source.squares()[node];
    for (int k = 0; k < theirs.length; k++) {
      double total = Math.abs(2 * products[k]);
      boolean direct = overlaps[k] == 0 || total < threshold * (square + theirs[k]);
      products[k] = direct ? source.direct().get(node, from + k) : total / overlaps[k];
    }
  }

  private void multiply(Panels left, Panels right, double[][] into) {
    new Products(source.multiplier(), ALONE).add(left, right, into);
  }

  private static double[][] cleared(double[][] block) {
    for (double[] row : block) {
      Arrays.fill(row, 0);
    }
    return block;
  }
}
