package org.productgraph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;

class TableInputTest {
  private static final ReadOptions LONG =
      ReadOptions.defaults().withAxes("station", "month").withSample("day");

  @TempDir Path folder;

  private DataFile open(String rows, ReadOptions options) throws IOException {
    return DataFile.open(
        Files.writeString(folder.resolve("t.csv"), rows.replace('/', '\n')), options);
  }

  @Test
  void ordersNodesAndFindsGapsAndTheValueColumn() throws IOException {
    try (DataFile data =
        open("station,month,day,unit,pm/b,10,1,ug,1.5/a,2,1,ug,2/b,2,2,ug,/a,10,2,ug,4", LONG)) {
      assertThat(data.signals().axes())
          .containsExactly(
              Axis.of("station", List.of("b", "a")), Axis.of("month", List.of("2", "10")));
      double gap = Double.NaN;
      assertThat(Fixtures.values(data.signals()))
          .isEqualTo(new double[][] {{gap, 1.5, 2, gap}, {gap, gap, gap, 4}});
      assertThat(data.sha256()).hasSize(64);
    }
  }

  @Test
  void aggregatesOnRequest() throws IOException {
    String rows = "station,month,day,pm/a,1,1,1/a,1,1,/a,1,1,4/b,1,1,";
    try (DataFile mean = open(rows, LONG.withAggregate(ReadOptions.Aggregate.MEAN));
        DataFile sum = open(rows, LONG.withAggregate(ReadOptions.Aggregate.SUM))) {
      assertThat(mean.signals().sample(0)).containsExactly(2.5, Double.NaN);
      assertThat(sum.signals().sample(0)).containsExactly(5, Double.NaN);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "station,month,day,pm/a,1,1,1/b,1,1,2/a,1,1,3 | Lines 2 and 4 are duplicates",
        "station,mnth,day,pm/a,1,1,1 | no column 'month'. The columns, on line 1, are 'station',"
            + " 'mnth'",
        "station,month,day,t,pm/a,1,1,1,1/b,1,1,1,2/c,1,1,1,x | Several columns could hold the"
            + " values: 't', 'pm'",
        "station,month,day,pm/a,1,1,1/b,1,1,12x | '12x' (line 3, column 'pm') is not a number",
        "station,month,day,pm/a,1,1,1/b,1,1,-Inf | '-Inf' (line 3, column 'pm') is infinite",
        "station,month,day,pm/a,1,1,1,5/b,1,1,2 | Line 2 has 5 cells",
        "station,month,day,pm/a,1,1,1/,1,1,2 | Line 3 has no 'station'",
        "station,month,day,pm/a,1,1,1/b,1,1 | may be cut short",
        "station,month,day,pm/\"a,1,1,1/b,1,1,2 | line 2 has a quote that is not closed",
        "station,month,day,pm | no rows below the header"
      })
  void badTablesGetAMessageWithThePlace(String rows, String message) {
    assertThatThrownBy(() -> open(rows, LONG))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("t.csv: ")
        .hasMessageContaining(message);
  }

  @Test
  void saysWhenAnotherColumnMayHoldTheValues() throws IOException {
    try (DataFile data =
        open("station,month,day,height,pm/a,1,1,9,<1/b,1,1,8,<1/a,2,1,9,3/b,2,1,8,<1", LONG)) {
      assertThat(data.notes())
          .singleElement()
          .asString()
          .contains("'height'", "'pm'", "`withValue`");
    }
  }

  @Test
  void saysWhenASampleIsSpeltInTwoWays() throws IOException {
    try (DataFile data = open("station,month,day,pm/a,1,01,1/b,1,1,2", LONG)) {
      assertThat(data.notes()).singleElement().asString().contains("different values of 'day'");
    }
  }

  @Test
  void refusesABlankAmongSpaces() {
    ReadOptions wide =
        ReadOptions.defaults()
            .withAcross("s")
            .withAxes("s")
            .withSample("t")
            .withReaderArgument("delimiter", " ");
    assertThatThrownBy(() -> open("t A B/1   2/2   3/3 4 5", wide))
        .hasMessageContaining("Line 2")
        .hasMessageContaining("NA");
  }

  @Test
  void asksAboutDatesThatSeemToStartWithTheYear() throws IOException {
    String rows = "date,pm/18-01-01,1/18-01-02,2/18-01-27,3";
    ReadOptions days = ReadOptions.defaults().withAxes("date:day");
    assertThatThrownBy(() -> open(rows, days)).hasMessageContaining("`withDateOrder(YMD)`");
    try (DataFile yearFirst = open(rows, days.withDateOrder(ReadOptions.DateOrder.YMD));
        DataFile dayFirst = open("date,pm/01-01-18,1/02-01-18,2/27-01-18,3", days)) {
      assertThat(yearFirst.signals().axes().get(0).labels()).containsExactly("1", "2", "27");
      assertThat(dayFirst.signals().axes()).isEqualTo(yearFirst.signals().axes());
    }
  }
}
