package org.productgraph.parquet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.productgraph.parquet.StoredRows.fixture;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.run.InvalidInputException;

class DamagedParquetTest {
  private static final int TRIALS = Integer.getInteger("pgl.trials", 400);

  /** A page of 2 kB may claim 32,768 times that; reading a sound fixture takes about 1 MB. */
  private static final long MOST_ALLOCATED = 100_000_000;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "duckdb-uncompressed",
        "duckdb-snappy",
        "duckdb-gzip",
        "duckdb-zstd",
        "duckdb-lz4_raw",
        "duckdb-v2",
        "types-v1",
        "types-v2",
        "series-v1",
        "series-v2",
        "series-delta",
        "pandas-index",
        "pandas-range"
      })
  void aMutatedFileIsReadOrRefusedInOneLineAndLittleMemory(String name) throws IOException {
    byte[] sound = Files.readAllBytes(fixture(name + ".parquet"));
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Random random = new Random(name.hashCode());
    int refused = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      Path file = Files.write(folder.resolve(name), mutated(sound, random));
      long before = threads.getCurrentThreadAllocatedBytes();
      try {
        StoredRows.of(file);
      } catch (InvalidInputException e) {
        assertThat(e.getMessage()).hasLineCount(1);
        refused++;
      }
      assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(MOST_ALLOCATED);
    }
    assertThat(refused).isPositive();
  }

  /** Changes a few bytes, or writes a huge varint where a length may be. */
  private static byte[] mutated(byte[] sound, Random random) {
    byte[] bytes = sound.clone();
    for (int change = random.nextInt(3); change >= 0; change--) {
      int at = random.nextInt(bytes.length - 5);
      switch (random.nextInt(3)) {
        case 0 -> bytes[at] = (byte) random.nextInt();
        case 1 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
        default -> {
          int last = at + 1 + random.nextInt(4);
          Arrays.fill(bytes, at, last, (byte) 0xfe);
          bytes[last] = (byte) random.nextInt(16);
        }
      }
    }
    return bytes;
  }

  @Test
  void aFileCutShortAnywhereIsRefused() throws IOException {
    byte[] sound = Files.readAllBytes(fixture("pandas-range.parquet"));
    for (int length = 0; length < sound.length; length++) {
      assertDamaged(Arrays.copyOf(sound, length), "cut short");
    }
  }

  @Test
  void aChangedPageFailsItsChecksum() throws IOException {
    byte[] bytes = Files.readAllBytes(fixture("series-v2.parquet"));
    bytes[40] ^= 1;
    assertDamaged(bytes, "checksum");
  }

  @Test
  void aFooterNestedWithoutEndIsRefused() throws IOException {
    // Each of these bytes opens a structure in an unknown field.
    byte[] footer = new byte[1_000_000];
    Arrays.fill(footer, (byte) 0xfc);
    ByteBuffer file = ByteBuffer.allocate(footer.length + 12).order(ByteOrder.LITTLE_ENDIAN);
    byte[] signature = {'P', 'A', 'R', '1'};
    file.put(signature).put(footer).putInt(footer.length).put(signature);
    assertDamaged(file.array(), "footer");
  }

  private void assertDamaged(byte[] bytes, String detail) throws IOException {
    Path file = Files.write(folder.resolve("damaged.parquet"), bytes);
    assertThatThrownBy(() -> StoredRows.of(file))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("damaged", detail);
  }
}
