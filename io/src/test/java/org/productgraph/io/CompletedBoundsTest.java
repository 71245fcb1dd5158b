package org.productgraph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;

/** Completed data with the bounds of an interval. */
class CompletedBoundsTest {
  private static final ReadOptions LONG = ReadOptions.defaults().withAxes("s").withValue("v");
  private static final ReadOptions WIDE =
      ReadOptions.defaults().withAcross("probe").withAxes("site", "probe");

  @TempDir Path folder;

  /** Returns the data with a number plus the cell's number in each gap. */
  private static Signals filled(DataFile data, double base) {
    double[][] values = Fixtures.values(data.signals());
    for (double[] sample : values) {
      Arrays.setAll(sample, cell -> Double.isNaN(sample[cell]) ? base + cell : sample[cell]);
    }
    return Signals.of(values, data.signals().axes().toArray(new Axis[0]));
  }

  private Path withBounds(Path input, ReadOptions options) {
    Path out = folder.resolve("out");
    try (DataFile data = DataFile.open(input, options);
        ResultDirectory result = ResultDirectory.open(out)) {
      result.addCompleted(data, filled(data, 100), filled(data, 50), filled(data, 200));
      result.commit();
    }
    return out;
  }

  private Path table(String text, ReadOptions options) throws IOException {
    return withBounds(Files.writeString(folder.resolve("in.csv"), text), options)
        .resolve("completed.csv");
  }

  @Test
  void aLongTableGainsTwoColumnsInItsOwnAndItsAbsentRows() throws IOException {
    assertThat(table("s,t,v\na,1,-0.5\na,2,NA\nb,2,3\n", LONG.withAxes("s", "t")))
        .hasContent(
            """
            s,t,v,imputed,lower,upper
            a,1,-0.5,false,-0.5,-0.5
            a,2,101,true,51,201
            b,2,3,false,3,3
            b,1,102,true,52,202
            """);
  }

  @Test
  void aWideTableGainsTwoColumnsForEachOfItsValues() throws IOException {
    String text = "site,day,x,note,y\na,1,1,p,\na,2,3,q,4\nb,1,5,r,6\n";
    assertThat(table(text, WIDE.withSample("day").withIgnored("note")))
        .hasContent(
            """
            site,day,x,note,y,imputed,x_lower,x_upper,y_lower,y_upper
            a,1,1,p,101,y,1,1,51,201
            a,2,3,q,4,,3,3,4,4
            b,1,5,r,6,,5,5,6,6
            b,2,102,,103,"x;y",52,202,53,203
            """);
  }

  @Test
  void theInputKeepsItsOwnColumnsOfTheseNames() throws IOException {
    assertThat(table("s,v,Lower,upper_\na,1,p,q\nb,,r,t\n", LONG))
        .hasContent(
            """
            s,v,Lower,upper_,imputed,lower__,upper__
            a,1,p,q,false,1,1
            b,101,r,t,true,51,201
            """);
    assertThat(table("site,x,x_upper\na,1,\n", WIDE))
        .hasContent(
            """
            site,x,x_upper,imputed,x_lower_,x_upper_,x_upper_lower_,x_upper_upper_
            a,1,101,x_upper,1,1,51,201
            """);
  }

  @Test
  void theBoundsOfAggregatedRowsGoWithTheValuesThatTheyShow() throws IOException {
    String text = "s,v\na,\na,2\na,3\nb,\nb,\n";
    assertThat(table(text, LONG.withAggregate(ReadOptions.Aggregate.SUM)))
        .hasContent(
            """
            s,v,imputed,lower,upper
            a,,false,,
            a,2,false,2,2
            a,3,false,3,3
            b,101,true,51,201
            b,,false,,
            """);
    assertThat(table(text, LONG.withAggregate(ReadOptions.Aggregate.MEAN)))
        .hasContent(
            """
            s,v,imputed,lower,upper
            a,2.5,true,2.5,2.5
            a,2,false,2,2
            a,3,false,3,3
            b,101,true,51,201
            b,101,true,51,201
            """);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theBoundsOfAnArrayAreLaidOutAsItsValuesAndGoWithTheirResult(boolean reshaped)
      throws IOException {
    Path input =
        Files.write(
            folder.resolve("x.npy"), Fixtures.npy("<f4", true, "2, 3", 0, 3, 1, Double.NaN, 2, 5));
    ReadOptions options =
        reshaped ? ReadOptions.defaults().withShape(3, 2) : ReadOptions.defaults();
    Path out = withBounds(input, options);
    byte[] lower = Files.readAllBytes(out.resolve("lower.npy"));
    byte[] upper = Files.readAllBytes(out.resolve("upper.npy"));
    assertThat(withoutBounds(input, options, 50)).hasBinaryContent(lower);
    assertThat(withoutBounds(input, options, 200)).hasBinaryContent(upper);
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder("completed.npy", "imputed.npy", "summary.json");
  }

  private Path withoutBounds(Path input, ReadOptions options, double base) {
    try (DataFile data = DataFile.open(input, options);
        ResultDirectory result = ResultDirectory.open(folder.resolve("out"))) {
      result.addCompleted(data, filled(data, base));
      result.commit();
    }
    return folder.resolve("out").resolve("completed.npy");
  }

  @Test
  void boundsOfAnotherShapeAreRefused() throws IOException {
    Path input = Files.writeString(folder.resolve("in.csv"), "s,v\na,1\nb,2\n");
    try (DataFile data = DataFile.open(input, LONG);
        ResultDirectory result = ResultDirectory.open(folder.resolve("out"))) {
      Signals same = data.signals();
      Signals longer = Signals.of(new double[2][2], same.axes().get(0));
      Signals other = Signals.of(new double[1][3], Axis.of("s", 3));
      assertThatThrownBy(() -> result.addCompleted(data, same, longer, same))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("bounds must have the axes and samples");
      assertThatThrownBy(() -> result.addCompleted(data, same, same, other))
          .isInstanceOf(InvalidInputException.class);
    }
  }
}
