package org.productgraph.parquet.internal;

import java.io.ByteArrayInputStream;
import java.util.Arrays;

/** A run of bytes that is read from its start, and never beyond its end. */
final class Bytes {
  private final byte[] array;
  private final int end;
  private int position;

  Bytes(byte[] array) {
    this(array, 0, array.length);
  }

  private Bytes(byte[] array, int position, int end) {
    this.array = array;
    this.position = position;
    this.end = end;
  }

  byte[] array() {
    return array;
  }

  int position() {
    return position;
  }

  int remaining() {
    return end - position;
  }

  /** Returns the remaining bytes as a stream. Reading it does not move this run's position. */
  ByteArrayInputStream stream() {
    return new ByteArrayInputStream(array, position, remaining());
  }

  /** Passes over some bytes, and returns the position of the first. */
  int skip(long count) {
    Damage.unless(count >= 0 && count <= remaining(), "a length is out of range");
    int start = position;
    position += (int) count;
    return start;
  }

  /** Returns the next bytes as a run of their own. */
  Bytes slice(long count) {
    int start = skip(count);
    return new Bytes(array, start, position);
  }

  /** Returns a second reader of the remaining bytes. */
  Bytes duplicate() {
    return new Bytes(array, position, end);
  }

  byte[] copy(long count) {
    int start = skip(count);
    return Arrays.copyOfRange(array, start, position);
  }

  /** Reads an unsigned number of up to eight bytes, the lowest first. */
  long littleEndian(int size) {
    int start = skip(size);
    long value = 0;
    for (int k = size - 1; k >= 0; k--) {
      value = (value << 8) | (array[start + k] & 0xff);
    }
    return value;
  }

  /**
   * Reads a number of seven bits to the byte, the lowest first; the eighth says that more follow.
   */
  long varint() {
    long value = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 7) {
      long next = littleEndian(1);
      value |= (next & 0x7f) << shift;
      if (next < 0x80) {
        return value;
      }
    }
    throw Damage.of("a number is too long", null);
  }

  /** Reads a varint in which 0, 1, 2, 3 stand for 0, -1, 1, -2. */
  long zigzag() {
    long value = varint();
    return (value >>> 1) ^ -(value & 1);
  }

  /** Returns one of the numbers of this many bits that are packed here, the lowest bit first. */
  long packed(long index, int width) {
    long first = index * width;
    Damage.unless(first + width <= 8L * remaining(), "a page has too few values");
    long value = 0;
    int done = 0;
    while (done < width) {
      long bit = first + done;
      int offset = (int) (bit & 7);
      int count = Math.min(8 - offset, width - done);
      long bits = (array[position + (int) (bit >>> 3)] >> offset) & ((1 << count) - 1);
      value |= bits << done;
      done += count;
    }
    return value;
  }
}
