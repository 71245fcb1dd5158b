package org.productgraph.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;

class CompletedTest {
  @TempDir Path folder;

  /** Writes the input back with 100 plus the cell's number in each gap. */
  private Path complete(Path input, ReadOptions options) {
    try (DataFile data = DataFile.open(input, options);
        ResultDirectory result = ResultDirectory.open(folder.resolve("out"))) {
      double[][] values = Fixtures.values(data.signals());
      Arrays.stream(values)
          .forEach(
              sample ->
                  Arrays.setAll(
                      sample, cell -> Double.isNaN(sample[cell]) ? 100 + cell : sample[cell]));
      result.addCompleted(data, Signals.of(values, data.signals().axes().toArray(new Axis[0])));
      result.commit();
      return folder.resolve("out");
    }
  }

  @Test
  void aLongTableKeepsItsColumnsAndGainsItsAbsentRows() throws IOException {
    Path input =
        Files.writeString(
            folder.resolve("t.csv"), "id;city;t;v\na;=Rome;1;0,1\na;=Rome;2;NA\nb;Oslo;2;-3\n");
    assertThat(complete(input, ReadOptions.defaults().withAxes("id", "t")).resolve("completed.csv"))
        .hasContent(
            "id,city,t,v,imputed\n"
                + "a,'=Rome,1,0.1,false\n"
                + "a,'=Rome,2,101,true\n"
                + "b,Oslo,2,-3,false\n"
                + "b,Oslo,1,102,true");
  }

  @Test
  void aWideTableListsItsFilledColumns() throws IOException {
    Path input =
        Files.writeString(folder.resolve("t.csv"), "site,day,x,y\na,1,1,\na,2,3,4\nb,1,5,6\n");
    assertThat(
            complete(
                    input,
                    ReadOptions.defaults()
                        .withAcross("probe")
                        .withAxes("site", "probe")
                        .withSample("day"))
                .resolve("completed.csv"))
        .hasContent("site,day,x,y,imputed\na,1,1,101,y\na,2,3,4,\nb,1,5,6,\nb,2,102,103,\"x;y\"");
  }

  @Test
  void anArrayKeepsItsShape() throws IOException {
    Path out =
        complete(
            Files.write(
                folder.resolve("x.npy"),
                Fixtures.npy("<f4", true, "2, 3", 0, 3, 1, Double.NaN, 2, 5)),
            ReadOptions.defaults().withShape(3, 2));
    try (DataFile values = DataFile.open(out.resolve("completed.npy"), ReadOptions.defaults());
        DataFile marks = DataFile.open(out.resolve("imputed.npy"), ReadOptions.defaults())) {
      assertThat(values.signals().axes()).map(Axis::size).containsExactly(2, 3);
      assertThat(values.signals().sample(0)).containsExactly(0, 1, 2, 3, 104, 5);
      assertThat(marks.signals().sample(0)).containsExactly(0, 0, 0, 0, 1, 0);
    }
  }

  @Test
  void theRowsOfASummedCellAddUpToItsValue() throws IOException {
    Path input = Files.writeString(folder.resolve("in.csv"), "s,v\na,\na,2\na,3\nb,\nb,\n");
    ReadOptions sum =
        ReadOptions.defaults()
            .withAxes("s")
            .withValue("v")
            .withAggregate(ReadOptions.Aggregate.SUM);
    try (DataFile again = DataFile.open(complete(input, sum).resolve("completed.csv"), sum)) {
      assertThat(again.signals().sample(0)).containsExactly(5, 101);
    }
  }
}
