package org.productgraph.parquet.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.apache.parquet.format.Encoding;

/** Decodes the values of a page that has them itself, and not in a dictionary. */
final class Encodings {
  private static final Cell TRUE = Cell.of("true");
  private static final Cell FALSE = Cell.of("false");

  private Encodings() {}

  /** Returns the cells in order, unless this encoding of this type is not known. */
  static Optional<Supplier<Cell>> cells(Encoding encoding, CellType type, Bytes bytes) {
    if (encoding == Encoding.PLAIN) {
      return Optional.of(plain(type, bytes));
    }
    if (encoding == Encoding.RLE && type instanceof CellType.Flag) {
      return Optional.of(flags(RunLengths.ofBits(bytes)));
    }
    if (encoding == Encoding.DELTA_BINARY_PACKED && type instanceof CellType.Word word) {
      Deltas numbers = new Deltas(bytes);
      return Optional.of(() -> word.cell().apply(numbers.getAsLong()));
    }
    if (encoding == Encoding.BYTE_STREAM_SPLIT && type instanceof CellType.Word word) {
      return Optional.of(plain(type, interleaved(bytes, word.size())));
    }
    if (encoding == Encoding.BYTE_STREAM_SPLIT && type instanceof CellType.Fixed fixed) {
      return Optional.of(plain(type, interleaved(bytes, fixed.size())));
    }
    if (encoding == Encoding.DELTA_LENGTH_BYTE_ARRAY && type instanceof CellType.Varying varying) {
      Deltas lengths = Deltas.take(bytes);
      return Optional.of(() -> varying.cell().apply(bytes.copy(lengths.nextInt())));
    }
    if (encoding == Encoding.DELTA_BYTE_ARRAY && type instanceof CellType.Varying varying) {
      return Optional.of(new SharedPrefixes(bytes, varying.cell()));
    }
    if (encoding == Encoding.DELTA_BYTE_ARRAY && type instanceof CellType.Fixed fixed) {
      return Optional.of(new SharedPrefixes(bytes, value -> ofSize(fixed, value)));
    }
    return Optional.empty();
  }

  /** Returns the cells of the encoding PLAIN, which every type has. */
  static Supplier<Cell> plain(CellType type, Bytes bytes) {
    if (type instanceof CellType.Word word) {
      return () -> word.cell().apply(bytes.littleEndian(word.size()));
    }
    if (type instanceof CellType.Fixed fixed) {
      return () -> fixed.cell().apply(bytes.copy(fixed.size()));
    }
    if (type instanceof CellType.Varying varying) {
      return () -> varying.cell().apply(bytes.copy(bytes.littleEndian(4)));
    }
    LongSupplier indices = LongStream.range(0, Long.MAX_VALUE).iterator()::nextLong;
    return flags(() -> bytes.packed(indices.getAsLong(), 1));
  }

  private static Supplier<Cell> flags(LongSupplier bits) {
    return () -> bits.getAsLong() == 1 ? TRUE : FALSE;
  }

  private static Cell ofSize(CellType.Fixed type, byte[] value) {
    Damage.unless(value.length == type.size(), "a value has the wrong length");
    return type.cell().apply(value);
  }

  /** Undoes BYTE_STREAM_SPLIT, which stores the first byte of every value, then the second. */
  private static Bytes interleaved(Bytes split, int size) {
    Damage.unless(split.remaining() % size == 0, "a page ends within a value");
    int count = split.remaining() / size;
    byte[] values = new byte[split.remaining()];
    for (int k = 0; k < values.length; k++) {
      values[k] = split.array()[split.position() + k % size * count + k / size];
    }
    return new Bytes(values);
  }

  /** DELTA_BYTE_ARRAY: each value is some first bytes of the one before it, and a suffix. */
  private static final class SharedPrefixes implements Supplier<Cell> {
    private final Deltas prefixLengths;
    private final Deltas suffixLengths;
    private final Bytes suffixes;
    private final Function<byte[], Cell> cell;
    private byte[] value = new byte[0];

    SharedPrefixes(Bytes bytes, Function<byte[], Cell> cell) {
      prefixLengths = Deltas.take(bytes);
      suffixLengths = Deltas.take(bytes);
      suffixes = bytes;
      this.cell = cell;
    }

    @Override
    public Cell get() {
      int prefix = prefixLengths.nextInt();
      int suffix = suffixLengths.nextInt();
      Damage.unless(prefix >= 0 && prefix <= value.length, "a length is out of range");
      int start = suffixes.skip(suffix);
      value = Arrays.copyOf(value, prefix + suffix);
      System.arraycopy(suffixes.array(), start, value, prefix, suffix);
      return cell.apply(value);
    }
  }
}
