package org.productgraph.internal.kernel;

/**
 * Rules pairs out in single precision, as early in their products as it can.
 *
 * <p>A pair's <em>score</em> is the sum of its two terms and of the products of its coordinates.
 * These are taken in stages. What the later stages can still add is at most the product of the two
 * nodes' rests, by the Cauchy-Schwarz inequality. A block of pairs is given up once none of its
 * scores can reach the floor of either node.
 */
public interface FloatKernel {
  /** The nodes of a tile: a multiple of two vectors on every processor. */
  int WIDTH = 32;

  /** The rows of a block. */
  int ROWS = 4;

  /**
   * Some nodes, side by side.
   *
   * @param coordinates coordinate k of node r, at {@code k * WIDTH + r}
   * @param rests for each stage likewise, the norm of the coordinates that come after it
   * @param terms each node's term; with NaN it has no pairs
   * @param floors the least score that each node wants
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Tile(float[] coordinates, float[] rests, float[] terms, float[] floors) {}

  /** Returns the columns of a block, which divide {@link #WIDTH}. */
  int columns();

  /**
   * Returns whether a score of a block reaches a floor. If so, it writes them all to {@code
   * scores}, row by row.
   *
   * @param r the block's first node in {@code a}
   * @param s its first node in {@code b}
   * @param stages the number of coordinates that are done after each stage
   */
  boolean reaches(Tile a, int r, Tile b, int s, int[] stages, float[] scores);
}
