package org.productgraph.io.internal.formats.hdf5;

import io.jhdf.ObjectHeader;
import io.jhdf.exceptions.HdfException;
import io.jhdf.filter.FilterManager;
import io.jhdf.filter.LzfFilter;
import io.jhdf.object.message.FilterPipelineMessage;
import io.jhdf.object.message.FilterPipelineMessage.FilterInfo;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;

/**
 * Undoes the filters of a data set. jHDF's own pipeline applies even those that a chunk was stored
 * without, and neither checks nor removes a checksum.
 */
final class ChunkFilters {
  // The numbers are those in the HDF Group's register of filters.
  private static final int GZIP = 1;
  private static final int SHUFFLE = 2;
  private static final int FLETCHER32 = 3;
  private static final int LZF = 32_000;
  private static final int LZ4 = 32_004;
  private static final int BITSHUFFLE = 32_008;
  private static final Set<Integer> SUPPORTED =
      Set.of(GZIP, SHUFFLE, FLETCHER32, LZF, LZ4, BITSHUFFLE);
  private static final Map<Integer, String> OTHERS =
      Map.of(
          4, "szip",
          5, "n-bit",
          6, "scale-offset",
          305, "LZO",
          307, "bzip2",
          32_001, "Blosc",
          32_013, "ZFP",
          32_015, "Zstandard",
          32_026, "Blosc2");
  private static final int CHECKSUM_BYTES = 4;

  private final List<FilterInfo> filters;
  private final int chunkBytes;

  ChunkFilters(String name, ObjectHeader header, int chunkBytes) {
    this.chunkBytes = chunkBytes;
    filters =
        header.hasMessageOfType(FilterPipelineMessage.class)
            ? header.getMessageOfType(FilterPipelineMessage.class).getFilters()
            : List.of();
    for (FilterInfo filter : filters) {
      Require.that(
          SUPPORTED.contains(filter.getId()),
          "The variable %s is stored with the HDF5 filter %s, which is not supported. Save it with"
              + " gzip (zlib) compression, or with none.",
          Text.quoted(name),
          OTHERS.getOrDefault(filter.getId(), "number " + filter.getId()));
    }
  }

  /** Returns a chunk's values, given its bytes and the mask of the filters that it skipped. */
  byte[] decode(byte[] stored, int skipped) {
    byte[] bytes = stored;
    for (int k = filters.size() - 1; k >= 0; k--) {
      if ((skipped >> k & 1) == 0) {
        bytes = undo(filters.get(k), bytes, lengthBefore(k, skipped));
      }
    }
    Damage.unless(bytes.length == chunkBytes, "a chunk has the wrong length");
    return bytes;
  }

  /** NetCDF appends the checksum before it compresses, and h5py afterwards. */
  private int lengthBefore(int filter, int skipped) {
    int length = chunkBytes;
    for (int k = 0; k < filter; k++) {
      if (filters.get(k).getId() == FLETCHER32 && (skipped >> k & 1) == 0) {
        length += CHECKSUM_BYTES;
      }
    }
    return length;
  }

  private static byte[] undo(FilterInfo filter, byte[] bytes, int length) {
    return switch (filter.getId()) {
      case GZIP -> inflate(bytes, length);
      case SHUFFLE -> unshuffle(bytes, filter.getData()[0]);
      case FLETCHER32 -> withoutChecksum(bytes);
      // jHDF takes input as long as the output to be uncompressed; a spare byte prevents that.
      case LZF ->
          new LzfFilter()
              .decode(
                  bytes.length == length ? Arrays.copyOf(bytes, length + 1) : bytes,
                  new int[] {0, 0, length});
      default -> FilterManager.getPipeline(List.of(filter)).decode(bytes);
    };
  }

  private static byte[] inflate(byte[] bytes, int length) {
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(bytes);
      byte[] plain = new byte[length];
      boolean whole = inflater.inflate(plain) == length && inflater.inflate(new byte[1]) == 0;
      Damage.unless(whole && inflater.finished(), "a compressed chunk has the wrong length");
      return plain;
    } catch (DataFormatException e) {
      throw new HdfException("a compressed chunk is corrupt", e);
    } finally {
      inflater.end();
    }
  }

  /** The first bytes of all values come first, then the second; any remainder stays in place. */
  private static byte[] unshuffle(byte[] bytes, int width) {
    Damage.unless(width > 0 && width <= bytes.length, "shuffled values have no valid size");
    byte[] plain = bytes.clone();
    int count = bytes.length / width;
    for (int b = 0; b < width; b++) {
      for (int k = 0; k < count; k++) {
        plain[k * width + b] = bytes[b * count + k];
      }
    }
    return plain;
  }

  /** Fletcher's two running sums of big-endian 16-bit words, modulo 65,535. */
  private static byte[] withoutChecksum(byte[] bytes) {
    int length = bytes.length - CHECKSUM_BYTES;
    long sum = 0;
    long sumOfSums = 0;
    for (int k = 0; k < length; k += 2) {
      sum += (bytes[k] & 255) << 8 | (k + 1 < length ? bytes[k + 1] & 255 : 0);
      sumOfSums = (sumOfSums + sum) % 65_535;
    }
    int stored = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(length);
    Damage.unless(
        (stored & 0xFFFF) % 65_535 == sum % 65_535 && (stored >>> 16) % 65_535 == sumOfSums,
        "a chunk fails its checksum");
    return Arrays.copyOf(bytes, length);
  }
}
