package org.productgraph.internal.moments;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.productgraph.graph.PairValues;
import org.productgraph.internal.kernel.Kernel;
import org.productgraph.internal.kernel.Panels;
import org.productgraph.internal.pairs.PairSweep;

/** Some rows of a long axis's distances, computed from products one block of columns at a time. */
final class DistanceBand {
  private static final int WIDTH = Kernel.WIDTH;

  /**
   * A block's rows and columns, in whole tiles of either precision. Their values and the block fit
   * the second-level cache.
   */
  static final int ROWS = 8 * WIDTH;

  static final int COLUMNS = 10 * WIDTH;

  /**
   * What the distances are computed from.
   *
   * @param values the centred fibres
   * @param squares each node's sum of squares in them
   * @param direct the distances from the readings, for those that {@link Cancellation} may spoil
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Source(
      Panels values,
      @Nullable GapTerms gaps,
      double[] squares,
      int fibres,
      PairValues direct,
      Kernel kernel) {}

  final int[] nodes;

  /** The column after the last that any of the rows needs. */
  final int end;

  private final Source source;
  private final boolean lower;
  private final int worker;
  private @Nullable Block block;

  /** Takes whole rows, or if {@code lower}, each up to its own node. */
  DistanceBand(Source source, int[] nodes, boolean lower, int worker) {
    this.source = source;
    this.nodes = nodes;
    this.lower = lower;
    this.worker = worker;
    end = lower ? nodes[nodes.length - 1] : source.values().size();
  }

  /** Computes the block that starts at a column, and visits its rows. */
  void visitBlock(int from, PairSweep.Visitor visitor) {
    if (block == null) {
      block = new Block();
    }
    int to = Math.min(end, from + COLUMNS);
    double[][] distances = block.compute(from, to);
    for (int r = 0; r < nodes.length; r++) {
      int stop = lower ? Math.max(from, Math.min(to, nodes[r])) : to;
      visitor.visit(worker, nodes[r], from, stop, distances[r]);
    }
  }

  /** The working memory, which a band that is screened in single precision may never need. */
  private final class Block {
    private final @Nullable GapTerms gaps = source.gaps();
    private final double[][] products = new double[ROWS][COLUMNS];
    private final double[][] shared = new double[gaps == null ? 0 : ROWS][COLUMNS];
    private final Panels own = source.values().select(nodes);
    private final @Nullable GapTerms ownGaps =
        gaps == null
            ? null
            : new GapTerms(gaps.present().select(nodes), gaps.halfSquares().select(nodes));

    double[][] compute(int from, int to) {
      double[] theirs = Arrays.copyOfRange(source.squares(), from, to);
      multiply(own, source.values(), from, to, cleared(products));
      if (gaps == null || ownGaps == null) {
        for (int r = 0; r < nodes.length; r++) {
          toDistances(products[r], nodes[r], from, theirs);
        }
        return products;
      }
      multiply(ownGaps.halfSquares(), gaps.present(), from, to, products);
      multiply(ownGaps.present(), gaps.halfSquares(), from, to, products);
      multiply(ownGaps.present(), gaps.present(), from, to, cleared(shared));
      for (int r = 0; r < nodes.length; r++) {
        toDistances(products[r], shared[r], nodes[r], from, theirs);
      }
      return products;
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

  private void multiply(Panels rows, Panels columns, int from, int to, double[][] into) {
    Kernel kernel = source.kernel();
    for (int column = from; column < to; column += WIDTH) {
      double[] right = columns.panel(column / WIDTH);
      for (int p = 0; p < rows.count(); p++) {
        kernel.addTile(
            rows.panel(p), right, 0, source.fibres(), into, p * WIDTH, rows.rows(p), column - from);
      }
    }
  }

  private static double[][] cleared(double[][] block) {
    for (double[] row : block) {
      Arrays.fill(row, 0);
    }
    return block;
  }
}
