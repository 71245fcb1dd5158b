package org.productgraph.parquet.internal;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.IOException;
import java.io.InputStream;
import java.util.EnumMap;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.format.CompressionCodec;
import org.productgraph.internal.Memory;
import org.productgraph.run.InvalidInputException;

/** Decompresses the pages of one file, on one thread. */
final class Compression {
  /** Zstandard's decompressor has a buffer of 128 kB, so the columns share one. */
  private final Map<CompressionCodec, Decompressor> decompressors =
      new EnumMap<>(CompressionCodec.class);

  /** Returns the content of a page, whose header says that it has this size. */
  Bytes expand(CompressionCodec codec, Bytes packed, long size) {
    if (codec == CompressionCodec.UNCOMPRESSED || size == 0) {
      Damage.unless(size == 0 || size == packed.remaining(), "a page has the wrong size");
      return packed.slice(size);
    }
    Damage.unless(
        size > 0 && size <= Math.min(Memory.LONGEST_ARRAY, mostGrowth(codec) * packed.remaining()),
        "a page has an impossible size");
    Memory.require((double) size, "A page of this file", ParquetTable.SMALLER_GROUPS);
    byte[] page = new byte[(int) size];
    boolean whole;
    try {
      whole = codec == CompressionCodec.GZIP ? gunzip(packed, page) : fill(codec, packed, page);
    } catch (IOException | RuntimeException e) {
      throw Damage.of("a page cannot be decompressed", e);
    }
    Damage.unless(whole, "a page has the wrong size");
    return new Bytes(page);
  }

  /** Returns the most bytes that one compressed byte can stand for, and refuses other codecs. */
  private static long mostGrowth(CompressionCodec codec) {
    return switch (codec) {
      // A copy of 64 bytes takes 3.
      case SNAPPY -> 22;
      // Each further byte of a copy's length adds 255.
      case LZ4_RAW -> 255;
      // A copy of 258 bytes takes 2 bits.
      case GZIP -> 1032;
      // A block of 128 kB of one byte takes 4.
      case ZSTD -> 32_768;
      default ->
          throw new InvalidInputException(
              "This Parquet file is compressed with "
                  + codec
                  + ", which is not supported. Save it with Snappy, gzip, Zstandard or LZ4_RAW.");
    };
  }

  private static boolean gunzip(Bytes packed, byte[] page) throws IOException {
    try (InputStream in = new GZIPInputStream(packed.stream(), 1 << 13)) {
      // Reading on to the end makes the stream test its checksum.
      return in.readNBytes(page, 0, page.length) == page.length && in.read() < 0;
    }
  }

  private boolean fill(CompressionCodec codec, Bytes packed, byte[] page) {
    Decompressor decompressor = decompressors.computeIfAbsent(codec, Compression::decompressor);
    int size =
        decompressor.decompress(
            packed.array(), packed.position(), packed.remaining(), page, 0, page.length);
    return size == page.length;
  }

  private static Decompressor decompressor(CompressionCodec codec) {
    return switch (codec) {
      case SNAPPY -> new SnappyDecompressor();
      case LZ4_RAW -> new Lz4Decompressor();
      default -> new ZstdDecompressor();
    };
  }
}
