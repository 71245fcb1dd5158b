package org.productgraph.parquet.internal;

import java.util.function.LongSupplier;

/**
 * The encoding RLE, of nulls, booleans and dictionary indices. It is a series of runs, each either
 * one number repeated or groups of eight packed numbers.
 */
final class RunLengths implements LongSupplier {
  private final Bytes bytes;
  private final int width;
  private Bytes run;
  private boolean packed;
  private long length;
  private long index;

  /** Takes the number of bits in each number. */
  RunLengths(Bytes bytes, int width) {
    Damage.unless(width <= Integer.SIZE, "a width is out of range");
    this.bytes = bytes;
    this.width = width;
    run = bytes;
  }

  /** Reads the runs that follow their own length in four bytes, and hold numbers of one bit. */
  static RunLengths ofBits(Bytes bytes) {
    return new RunLengths(bytes.slice(bytes.littleEndian(4)), 1);
  }

  @Override
  public long getAsLong() {
    while (index == length) {
      startRun();
    }
    long value = run.packed(packed ? index : 0, width);
    index++;
    return value;
  }

  private void startRun() {
    long header = bytes.varint();
    Damage.unless(header >>> Integer.SIZE == 0, "a run is too long");
    long count = header >>> 1;
    packed = (header & 1) == 1;
    length = packed ? 8 * count : count;
    index = 0;
    // Some writers leave out the padding of the last group.
    run = bytes.slice(packed ? Math.min(count * width, bytes.remaining()) : (width + 7) / 8);
  }
}
