package org.productgraph.parquet.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;

class ShortestDecimalTest {
  /** The checksum is what make_halves.py prints. */
  @Test
  void everyPositiveHalfIsTheDecimalThatNumPyPrints() {
    CRC32 checksum = new CRC32();
    for (int bits = 0; bits < 0x7c00; bits++) {
      checksum.update(ByteBuffer.allocate(8).putDouble(ShortestDecimal.ofHalf(bits)).array());
    }
    assertThat(checksum.getValue()).isEqualTo(603926810L);
  }

  @Test
  void signsAndSpecialValuesAreKept() {
    assertThat(ShortestDecimal.ofHalf(0xae66)).isEqualTo(-0.1);
    assertThat(ShortestDecimal.ofHalf(0xfc00)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(ShortestDecimal.ofHalf(0x7e00)).isNaN();
    assertThat(ShortestDecimal.ofFloat(Float.NaN)).isNaN();
    assertThat(ShortestDecimal.ofFloat(9.96921e36f)).isEqualTo(9.96921e36);
    assertThat(ShortestDecimal.ofFloat(1e11f)).isEqualTo(1e11);
  }
}
