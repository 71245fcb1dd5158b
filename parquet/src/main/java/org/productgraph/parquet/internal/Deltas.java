package org.productgraph.parquet.internal;

import java.util.function.LongSupplier;

/**
 * The encoding DELTA_BINARY_PACKED: a first number, then blocks of differences. A block has its
 * least difference, the width of each of its miniblocks, and then those, with the packed excesses.
 * Sums wrap around, so a caller that wants 32 bits takes the lower half.
 */
final class Deltas implements LongSupplier {
  private final Bytes bytes;
  private final long miniblocks;
  private final long miniblockSize;
  private final long count;
  private long read;
  private long value;
  private long least;
  private Bytes widths = new Bytes(new byte[0]);
  private Bytes miniblock = widths;
  private int width;

  Deltas(Bytes bytes) {
    this.bytes = bytes;
    long blockSize = bytes.varint();
    miniblocks = bytes.varint();
    count = bytes.varint();
    value = bytes.zigzag();
    Damage.unless(
        miniblocks > 0
            && blockSize > 0
            && blockSize <= Integer.MAX_VALUE
            && miniblocks <= blockSize
            && blockSize % (8 * miniblocks) == 0,
        "a block of differences has an impossible size");
    miniblockSize = blockSize / miniblocks;
  }

  /** Returns the numbers at the start of some bytes, and moves on to what follows them. */
  static Deltas take(Bytes bytes) {
    Deltas numbers = new Deltas(bytes.duplicate());
    Deltas skipped = new Deltas(bytes);
    for (long passed = 1; passed < skipped.count; passed += skipped.miniblockSize) {
      skipped.startMiniblock();
    }
    return numbers;
  }

  @Override
  public long getAsLong() {
    Damage.unless(read < count, "a page has too few values");
    if (read > 0) {
      long index = (read - 1) % miniblockSize;
      if (index == 0) {
        startMiniblock();
      }
      value += least + miniblock.packed(index, width);
    }
    read++;
    return value;
  }

  int nextInt() {
    return (int) getAsLong();
  }

  private void startMiniblock() {
    if (widths.remaining() == 0) {
      least = bytes.zigzag();
      widths = bytes.slice(miniblocks);
    }
    width = (int) widths.littleEndian(1);
    Damage.unless(width <= Long.SIZE, "a width is out of range");
    miniblock = bytes.slice(Math.min(miniblockSize / 8 * width, bytes.remaining()));
  }
}
