package org.productgraph.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.productgraph.io.internal.table.NodeSpacing;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.signal.Axis;

class RoundedTimesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "10min, 2023-12-31 23:55:01, 2024-01-01 00:04:59, 2024-01-01 00:00",
    "30s, 2023-05-01 10:00:14.9, 2023-05-01 10:00:15, 2023-05-01 10:00:00;2023-05-01 10:00:30",
    "1H, 2023-10-29T02:10+01:00, 2023-10-29T01:50+02:00, 2023-10-29 02:00+02:00;2023-10-29"
        + " 02:00+01:00",
    "1h, 2024-10-27T02:59:50+02:00, 2024-10-27T02:00:10+01:00, 2024-10-27 02:00+01:00",
    "1h, 2024-03-31T03:00:10+02:00, 2024-03-31T01:59:50+01:00, 2024-03-31 03:00+02:00",
    "2h, 13/05/2023 2:59 pm, 13/05/2023 3:01 pm, 2023-05-13 14:00;2023-05-13 16:00"
  })
  void eachTimeGoesToTheNearestStep(String step, String first, String second, String nodes)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("t.csv"), "time,s,x\n" + first + ",a,1\n" + second + ",b,2\n");
    try (DataFile data =
        DataFile.open(file, ReadOptions.defaults().withAxes("s", "time:" + step))) {
      assertThat(data.signals().axes().get(1))
          .isEqualTo(Axis.of("time", List.of(nodes.split(";", -1))));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2024-01-01 2024-01-02 2024-01-03 2024-01-08, 5",
    "20231229 20231230 20231231 20240103, 3",
    "1 2 3 99 100, 1",
    "1970 1980 1990 2020, 3",
    "2024-01-01 2024-02-01 2024-03-01 2024-04-01, 0",
    "202310 202311 202312 202401, 0",
    "915 930 945 1000, 0",
    "a b c d, 0"
  })
  void onlyStepsThatAreTrulyUnevenGetPositions(String labels, double lastOverFirst) {
    assertThat(
            NodeSpacing.uneven(Axis.of("t", List.of(labels.split(" ", -1))))
                .map(at -> (at[at.length - 1] - at[at.length - 2]) / (at[1] - at[0]))
                .orElse(0.0))
        .isEqualTo(lastOverFirst);
  }

  @Test
  void sparseReadingsOnOneClockGetNoOfferToRound() throws IOException {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("time,s,x\n");
    for (int row = 0; row < 6000; row++) {
      if (random.nextInt(10) == 0) {
        text.append(
            String.format(
                Locale.ROOT,
                "2023-05-01 %02d:%02d,%c,1%n",
                row / 600,
                row / 10 % 60,
                'a' + row % 10));
      }
    }
    Path file = Files.writeString(folder.resolve("t.csv"), text);
    try (DataFile data = DataFile.open(file, ReadOptions.defaults().withAxes("s", "time"))) {
      assertThat(data.notes()).isEmpty();
    }
  }
}
