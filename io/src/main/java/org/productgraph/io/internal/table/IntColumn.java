package org.productgraph.io.internal.table;

import java.util.Arrays;

/** A list of integers that grows in blocks, so that it is never copied. */
public final class IntColumn {
  static final int BITS = 14;
  static final int MASK = (1 << BITS) - 1;

  private int[][] blocks = new int[4][];
  private int size;

  public void add(int value) {
    if ((size & MASK) == 0) {
      if (size >> BITS == blocks.length) {
        blocks = Arrays.copyOf(blocks, 2 * blocks.length);
      }
      blocks[size >> BITS] = new int[1 << BITS];
    }
    blocks[size >> BITS][size++ & MASK] = value;
  }

  public int get(int index) {
    return blocks[index >> BITS][index & MASK];
  }

  public int size() {
    return size;
  }
}
