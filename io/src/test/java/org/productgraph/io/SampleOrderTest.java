package org.productgraph.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.productgraph.io.options.ReadOptions;

/** Changes and blocks of samples need the order of time, however it is written. */
class SampleOrderTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2019-12-31;2020-01-02;2020-01-13 | true",
        "31/12/2019;02/01/2020;13/01/2020 | true",
        "12/31/2019;1/2/2020;1/13/2020 | true",
        "31-Dec-2019;02-Jan-2020;01-Feb-2020 | true",
        "Dec 2019;Jan 2020;Feb 2020 | true",
        "12/2019;01/2020;02/2020 | true",
        "Q4 2019;Q1 2020;Q2 2020 | true",
        "week 9;week 10;week 100 | true",
        "2020-W9;2020-W10;2021-W1 | true",
        "Mon;Tue;Fri | true",
        "winter;spring;autumn | false",
        "03/01/2020;01/02/2020;02/02/2020 | false"
      })
  void samplesAreInTheOrderOfTime(String labels, boolean shuffled) throws IOException {
    StringBuilder table = new StringBuilder("t,a,b\n");
    for (int t : shuffled ? List.of(1, 2, 0) : List.of(0, 1, 2)) {
      table.append(labels.split(";")[t]).append(",").append(t).append(",7\n");
    }
    Path file = Files.writeString(folder.resolve("t.csv"), table);
    try (DataFile data =
        DataFile.open(file, ReadOptions.defaults().withAcross("s").withAxes("s").withSample("t"))) {
      assertThat(IntStream.range(0, 3).mapToDouble(t -> data.signals().sample(t)[0]))
          .containsExactly(0.0, 1.0, 2.0);
    }
  }
}
