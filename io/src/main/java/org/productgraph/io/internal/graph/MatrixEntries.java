package org.productgraph.io.internal.graph;

import org.jspecify.annotations.Nullable;
import org.productgraph.format.StoredArray;
import org.productgraph.graph.CellOrder;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.PairList;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.run.InvalidInputException;

/** The entries of a square matrix, on their way to being a graph. */
public final class MatrixEntries {
  /** The asymmetry that single precision explains. */
  private static final double ASYMMETRY = 1e-6;

  /** The row sum that a Laplacian printed with few digits may have, relative to its degree. */
  private static final double ROW_SUM = 1e-3;

  private final int size;
  private final int base;
  private final double[] diagonal;
  private PairList upper = new PairList();
  private PairList lower = new PairList();
  private @Nullable String firstNegative;
  private boolean anyPositive;

  /**
   * Starts a matrix.
   *
   * @param base the number of the first row in messages
   */
  MatrixEntries(int size, int base) {
    this.size = size;
    this.base = base;
    diagonal = new double[size];
  }

  public static MatrixEntries of(StoredArray array, int size, int base) {
    int[] shape = array.shape();
    Require.that(
        shape.length == 2, "A graph is a square matrix, but the array is %s.", Text.sizes(shape));
    checkShape(shape[0], shape[1], size);
    MatrixEntries entries = new MatrixEntries(size, base);
    boolean byRows = array.order() == CellOrder.LAST_FASTEST;
    array.forEachNonZero(
        (index, value) ->
            entries.add(
                (int) (byRows ? index / size : index % size),
                (int) (byRows ? index % size : index / size),
                value));
    return entries;
  }

  static void checkShape(long rows, long columns, int size) {
    Require.that(
        rows == columns, "A graph is a square matrix, but this one is %d x %d.", rows, columns);
    Require.that(
        rows == size,
        "The matrix has %,d nodes, but the axis or the product of the sizes has %,d.",
        rows,
        size);
  }

  static boolean agree(double first, double second) {
    return Math.abs(first - second) <= ASYMMETRY * Math.abs(first);
  }

  void add(int row, int column, double value) {
    if (!Double.isFinite(value)) {
      throw new InvalidInputException(
          entry(row, column, value) + "; entries must be finite numbers.");
    }
    if (row == column) {
      diagonal[row] += value;
    } else if (value != 0) {
      (row < column ? upper : lower).add(row, column, value);
      anyPositive |= value > 0;
      if (value < 0 && firstNegative == null) {
        firstNegative = entry(row, column, value);
      }
    }
  }

  private String entry(int row, int column, double value) {
    return Text.format("Entry (%d, %d) is %s", row + base, column + base, value);
  }

  /**
   * Reads the matrix as a Laplacian if it has negative entries off the diagonal, else as adjacency.
   *
   * @param mirrored whether each entry also stands for its mirror image
   */
  public SparseLaplacian toGraph(boolean mirrored) {
    Require.that(
        firstNegative == null || !anyPositive,
        "%s while others are positive: a negative weight. The matrix is neither an adjacency matrix"
            + " nor a Laplacian.",
        firstNegative);
    upper = upper.sorted(size, Double::sum);
    lower = lower.sorted(size, Double::sum);
    double rounding =
        1e-14
            * Math.max(
                Vectors.largestMagnitude(upper.values()), Vectors.largestMagnitude(lower.values()));
    SparseLaplacian.Builder builder = SparseLaplacian.builder(size);
    upper.merge(
        lower,
        0,
        (i, j, above, below) -> {
          boolean half = mirrored && (above == 0 || below == 0);
          if (!half && !agree(above, below) && Math.abs(above - below) > rounding) {
            throw new InvalidInputException(
                Text.format(
                    "The matrix is not symmetric. %s, but (%d, %d) is %s. For a directed graph,"
                        + " save (A + A') / 2.",
                    entry(i, j, above), j + base, i + base, below));
          }
          builder.add(i, j, Math.abs(half ? above + below : above / 2 + below / 2));
        });
    upper = new PairList();
    lower = upper;
    SparseLaplacian graph = builder.build();
    if (firstNegative != null) {
      checkDegrees(graph.degrees(), firstNegative);
    }
    return graph;
  }

  private void checkDegrees(double[] degrees, String negative) {
    double mean = Vectors.sum(degrees) / size;
    for (int node = 0; node < size; node++) {
      if (Math.abs(diagonal[node] - degrees[node]) > ROW_SUM * Math.max(mean, degrees[node])) {
        throw new InvalidInputException(
            Text.format(
                "%s: a negative weight, unless the matrix is a Laplacian. But row %d does not add"
                    + " up to zero.",
                negative, node + base));
      }
    }
  }
}
