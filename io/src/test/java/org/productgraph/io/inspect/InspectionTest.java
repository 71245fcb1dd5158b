package org.productgraph.io.inspect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.productgraph.internal.Text;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.signal.Axis;

/** The layouts that an inspection finds in tables like those that people publish. */
class InspectionTest {
  private static final LocalDateTime START = LocalDateTime.of(2020, 1, 1, 0, 0);

  @TempDir Path folder;
  private final Random random = new Random(1);

  private Inspection inspect(String header, int rows, IntFunction<String> row) throws IOException {
    String text =
        header + "\n" + IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n"));
    return Inspection.of(
        List.of(Files.writeString(folder.resolve("t.csv"), text)), ReadOptions.defaults());
  }

  private static String settings(Inspection found) {
    ReadOptions options = found.suggestion();
    return options.names().stream()
        .map(name -> name + "=" + String.join(",", options.values(name)))
        .collect(Collectors.joining(" "));
  }

  private String readings(int count) {
    return random
        .doubles(count, 5, 30)
        .mapToObj(x -> Text.format("%.2f", x))
        .collect(Collectors.joining(","));
  }

  private String counts(int count) {
    return random.ints(count, 0, 6).mapToObj(Integer::toString).collect(Collectors.joining(","));
  }

  @Test
  void idsPlacesAndOtherQuantitiesAreNotKeys() throws IOException {
    Inspection found =
        inspect(
            "id,station,name,lat,height,time,pm25,no2",
            5 * 240,
            k ->
                Text.format(
                    "%d,%d,S%d,4%d.5,%d,%s,%s",
                    k,
                    100 + k % 5,
                    k % 5,
                    k % 5,
                    7 * (k % 5),
                    START.plusHours(k / 5),
                    readings(2)));
    assertThat(settings(found)).isEqualTo("axes=station,time:hour sample=time:date value=pm25");
    assertThat(found.axes()).map(Axis::size).containsExactly(5, 24);
    assertThat(found.samples()).isEqualTo(10);
    assertThat(found.notes()).singleElement().asString().contains("readings in 'no2' too");
    assertThat(found.fields())
        .map(Inspection.Field::type)
        .endsWith("whole number", "date", "number", "number");
  }

  @Test
  void countsAreReadings() throws IOException {
    assertThat(
            settings(inspect("gene,c1,c2,c3,c4,c5,c6,c7,c8", 30, k -> "g" + k + "," + counts(8))))
        .isEqualTo("across=series axes=gene,series");
    assertThat(settings(inspect("a,b,c,d,e", 3000, k -> counts(5))))
        .isEqualTo("across=series axes=series");
    assertThat(
            settings(
                inspect("date,a,b,c", 500, k -> START.plusDays(k).toLocalDate() + "," + counts(3))))
        .isEqualTo("across=series axes=series sample=date");
    assertThat(
            settings(inspect("shop,day,sold", 2000, k -> k % 10 + "," + k / 10 + "," + counts(1))))
        .isEqualTo("axes=shop sample=day value=sold");
  }

  @Test
  void aClassOfTheRowsIsLeftOut() throws IOException {
    assertThat(settings(inspect("a,b,c,species", 90, k -> readings(3) + ",k" + k / 30)))
        .isEqualTo("across=series axes=series ignore=species");
  }

  @Test
  void gapCodesAndFlagsAreSeen() throws IOException {
    Inspection found =
        inspect(
            "Source: invented\n\nCountry,Code,Unit,2001,2002,2003,2004",
            40,
            k ->
                "Land "
                    + k
                    + ",L"
                    + k
                    + ",%,"
                    + readings(1)
                    + (k % 9 == 0 ? " e," : ",")
                    + (k % 7 == 0 ? ".." : readings(1))
                    + ","
                    + (k % 5 == 0 ? "-999" : readings(1))
                    + ","
                    + readings(1));
    assertThat(settings(found))
        .isEqualTo(
            "across=year axes=Country drop-flags=true ignore=Code,Unit missing=..,-999"
                + " sample=year");
    assertThat(found.fields().get(4).gaps()).hasValue(6);
  }

  @Test
  void openQuestionsGetAGuessAndANote() throws IOException {
    Inspection twice =
        inspect("s,day,v", 61, k -> "s" + k % 3 + "," + k / 3 % 20 + "," + readings(1));
    assertThat(settings(twice)).isEqualTo("aggregate=MEAN axes=s sample=day value=v");
    assertThat(twice.notes())
        .singleElement()
        .asString()
        .contains("Lines 2 and 62 are duplicates", "guess");
    assertThat(
            settings(
                inspect(
                    "s;day;v",
                    60,
                    k ->
                        "s"
                            + k % 3
                            + ";"
                            + k / 3
                            + ";"
                            + (k % 2 == 0 ? 900 + k : "1.0" + (10 + k)))))
        .contains("decimal=COMMA");
  }

  @Test
  void aLongTableNeedsNoHeader() throws IOException {
    assertThat(
            settings(
                inspect(
                    "s0,2020-01-01,17.5",
                    89,
                    k ->
                        "s"
                            + (k + 1) % 3
                            + ","
                            + START.plusDays((k + 1) / 3).toLocalDate()
                            + ","
                            + readings(1))))
        .isEqualTo("axes=column1 no-header=true sample=column2 value=column3");
  }

  @Test
  void aLayoutCannotBeGiven() {
    assertThatThrownBy(() -> Inspection.of(List.of(folder), ReadOptions.defaults().withAxes("s")))
        .hasMessageContaining("`withAxes` does not apply");
  }

  @Test
  void aSingleSeriesIsFoldedIfItCanBe() throws IOException {
    assertThat(
            settings(
                inspect("date,v", 60, k -> START.plusMonths(k).toLocalDate() + "," + readings(1))))
        .isEqualTo("axes=date:month sample=date:year value=v");
    assertThat(inspect("year,v", 60, k -> 1900 + k + "," + readings(1)).notes())
        .singleElement()
        .asString()
        .contains("single series");
  }

  @Test
  void aLineOfCountsAboveDataWithoutAHeaderIsPassedOver() throws IOException {
    Inspection found = inspect("50,6,good,bad", 50, k -> readings(6));
    assertThat(settings(found)).isEqualTo("across=series axes=series no-header=true");
    assertThat(found.samples()).isEqualTo(50);
  }

  @Test
  void ofManyIdsTheFirstIsTheKey() throws IOException {
    String header =
        IntStream.range(0, 20).mapToObj(c -> "n" + c + ",").collect(Collectors.joining()) + "a,b";
    assertThat(
            inspect(header, 30, k -> ("name " + k + ",").repeat(20) + readings(2))
                .suggestion()
                .values("sample"))
        .containsExactly("n0");
  }
}
