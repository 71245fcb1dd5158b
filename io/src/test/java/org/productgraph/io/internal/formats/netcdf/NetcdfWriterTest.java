package org.productgraph.io.internal.formats.netcdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.io.DataFile;
import org.productgraph.io.internal.formats.cf.Coordinate;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.signal.Axis;

class NetcdfWriterTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eitherWidthOfHeaderIsReadBack(boolean wide, @TempDir Path folder) throws IOException {
    List<String> labels = List.of("a", "", "ccc");
    NetcdfWriter writer =
        new NetcdfWriter(List.of(new Coordinate.Names(Axis.of("m/s", 3), Map.of(), labels)));
    writer.add(writer.claim("m_s"), Map.of("units", "K"), () -> new double[] {1, 2, 3});
    Path file = folder.resolve("x.nc");
    try (OutputStream out = Files.newOutputStream(file)) {
      writer.writeTo(out, wide);
    }
    try (DataFile data = DataFile.open(file, ReadOptions.defaults())) {
      assertThat(data.variable()).contains("m_s_");
      assertThat(data.signals().axes()).containsExactly(Axis.of("m_s", List.of("a", "#1", "ccc")));
      assertThat(data.signals().sample(0)).containsExactly(1, 2, 3);
    }
  }
}
