package org.productgraph.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.LearnedGraph;
import org.productgraph.graph.Edge;
import org.productgraph.io.DataFile;
import org.productgraph.io.ResultDirectory;
import org.productgraph.io.options.ReadOptions;

/** Small invented files, saved as the tools of the field save them. */
class FieldFilesTest {
  static final Path FILES = Path.of("src/test/resources/files");
  private static final String T = " --axes station,month --sample day";
  private static final String D = " --axes station,date:month --sample date:day";

  @TempDir Path out;

  /** Runs a command, in which every word with a file's ending names one of the files. */
  private Run run(String command) {
    return Run.of(
        command
                .replaceAll(
                    "(\\S+\\.(csv|tsv|txt|xlsx|json|zip|mat|np[yz]|mtx|nc))\\b", FILES + "/$1")
                .replace('\\', '/')
            + " --out %s",
        out);
  }

  private Run ok(String command) {
    Run run = run(command);
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }

  private LearnedGraph learn(String arguments) {
    ok("learn " + arguments);
    return ResultDirectory.read(out);
  }

  private static List<List<Edge>> edges(LearnedGraph graph) {
    return graph.factors().stream().map(factor -> factor.laplacian().edges()).toList();
  }

  private static List<List<String>> labels(LearnedGraph graph) {
    return graph.factors().stream().map(factor -> factor.axis().labels()).toList();
  }

  private static double[] values(String file) {
    try (DataFile data =
        DataFile.open(FILES.resolve(file), ReadOptions.defaults().withSample("none"))) {
      return data.signals().sample(0);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cr-escape.xlsx" + T,
        "merged-index.xlsx" + T,
        "strict.xlsx" + T,
        "no-styles.xlsx" + T,
        "shared-dollar.xlsx" + T,
        "table.csv.zip" + T,
        "pandas-default.json" + T,
        "pandas-split.json" + T,
        "iso-dates.xlsx" + D,
        "dxf-format.xlsx" + D,
        "pandas-epoch.json" + D,
        "subsecond.xlsx --axes station,month --sample time",
        "accent.csv --axes région,month --sample day"
      })
  void givesTheGraphsOfTheCleanFile(String arguments) {
    LearnedGraph clean = learn("clean.csv" + T);
    LearnedGraph graph = learn(arguments);
    assertThat(labels(graph)).isEqualTo(labels(clean));
    assertThat(edges(graph)).isEqualTo(edges(clean));
  }

  @Test
  void durationsAreReadingsOrLabels() {
    LearnedGraph clean = learn("clean.csv" + T);
    LearnedGraph durations = learn("duration-value.xlsx" + T);
    for (int m = 0; m < 2; m++) {
      assertThat(durations.factors().get(m).laplacian().toDense().data)
          .containsExactly(clean.factors().get(m).laplacian().toDense().data, within(1e-6));
    }
    assertThat(labels(learn("elapsed.xlsx --axes station,elapsed --sample day")).get(1))
        .startsWith("6:00");
    assertThat(labels(learn("hour24.xlsx --axes station,time --sample day")).get(1))
        .endsWith("24:00");
  }

  @ParameterizedTest
  @ValueSource(strings = {"formula-xlsxwriter.xlsx", "formula-openpyxl.xlsx"})
  void formulasThatWereNeverComputedAreRefused(String file) {
    run("learn " + file + T).assertRefused("has no stored result");
  }

  @Test
  void theVariableThatWasReadIsNamedWithThoseSkipped() throws IOException {
    Run beside = ok("learn struct-beside.mat");
    assertThat(beside.out()).contains("variable coords");
    assertThat(beside.err()).contains("coords", "Skipped: ", "data.X", "--variable");
    assertThat(ok("learn complex-beside.npz").err()).contains("coords", "Skipped: X (complex");
    assertThat(ok("learn struct-beside.mat --variable data.X").out())
        .contains("variable data.X: axis1 (4 nodes) x axis2 (5 nodes), 6 samples");
    assertThat(out.resolve("summary.json")).content().contains("\"variable\": \"data.X\"");
  }

  @Test
  void numbersKeepTheirOwnType() {
    assertThat(ok("learn half-marker.npy --missing=-9999").out())
        .containsPattern("cells, [1-9]\\d* gaps?");
    assertThat(Arrays.stream(values("uint64.mat")).summaryStatistics())
        .matches(range -> range.getMin() >= 0 && range.getMax() > Long.MAX_VALUE);
  }

  @Test
  void aChunkThatWasNeverWrittenHoldsTheFillValue() {
    ok("learn unwritten-chunk.mat");
    assertThat(Arrays.stream(values("unwritten-chunk.mat")).filter(value -> value == 0).count())
        .isEqualTo(20);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "logical-sparse-48.mat --sizes 4,4", "logical-sparse.mat --sizes 3,4",
            "logical-sparse-octave.mat --sizes 3,4",
        "nzmax.mat --sizes 3,4", "sparse.npz --sizes 3,4", "unsigned.mtx --sizes 3,4"
      })
  void aSparseProductIsFactorizedExactlyInOneOrder(String arguments) throws IOException {
    double least = Double.POSITIVE_INFINITY;
    for (String order : List.of("first-fastest", "last-fastest")) {
      ok("factorize " + arguments + " --order " + order);
      String summary = Files.readString(out.resolve("summary.json"));
      least =
          Math.min(
              least,
              Double.parseDouble(summary.replaceFirst("(?s).*\"residual\": ([^,\\s]+).*", "$1")));
    }
    assertThat(least).isLessThan(1e-9);
  }

  @Test
  void columnsThatAreNoDatesAmongDatesAreOfferedForIgnoring() {
    assertThat(ok("learn lat_long.csv --across date --axes place,date").err())
        .contains("--ignore Lat,Long");
    run("learn lat_long.csv --across date --axes place,date:day")
        .assertRefused("--ignore Lat,Long");
    assertThat(
            labels(learn("lat_long.csv --across date --axes place,date --ignore Lat,Long")).get(1))
        .hasSize(10);
  }

  @Test
  void readingsAreNotTakenForNames() {
    run("learn no_header.csv --across s --axes s").assertRefused("--no-header");
    assertThat(ok("learn no_header.csv --across s --axes s --no-header").out())
        .contains("s (6 nodes), 50 samples");
  }

  @ParameterizedTest
  @ValueSource(strings = {"r_rownames.csv", "r_rownames.txt"})
  void aHeaderOneCellShortLeavesTheFirstColumnUnnamed(String file) {
    assertThat(labels(learn(file + " --across s --axes s --sample column1")))
        .containsExactly(List.of("a", "b", "c", "d"));
  }

  @Test
  void anyColumnCanBeNamedByPosition() {
    assertThat(labels(learn("comma_header.tsv --across year --axes column1,year")).get(0))
        .startsWith("PC,R0", "PC,R1");
    run("learn comma_header.tsv --across year --axes unit,year")
        .assertRefused("by its position: column1");
  }

  @Test
  void flagsAreOfferedForDropping() {
    String command = "learn flags.tsv --across year --axes geo,year";
    run(command + " --missing :").assertRefused("--drop-flags");
    assertThat(run(command + " --missing :").err()).doesNotContain("--missing");
    assertThat(ok(command + " --drop-flags").out()).contains("1 gap");
  }

  @Test
  void aStackedHeaderGivesAnAxisForEachRow() {
    assertThat(
            ok("learn multi_header.csv --across field,ticker --axes field,ticker --sample column1")
                .out())
        .contains("field (2 nodes) x ticker (3 nodes), 40 samples");
    assertThat(labels(ResultDirectory.read(out)))
        .containsExactly(List.of("Close", "Open"), List.of("AAA", "BBB", "CCC"));
  }

  @Test
  void severalFilesAreOneTable() {
    String files = "site0.csv site1.csv site2.csv --sample day --axes ";
    LearnedGraph bySite = learn(files + "site,hour");
    LearnedGraph byFile = learn(files + "file,hour");
    assertThat(labels(bySite).get(0)).containsExactly("k0", "k1", "k2");
    assertThat(labels(byFile).get(0)).containsExactly("site0.csv", "site1.csv", "site2.csv");
    assertThat(edges(byFile)).isEqualTo(edges(bySite));
  }

  @Test
  void rowsCanBeAnAxis() throws IOException {
    ok("impute no_time_column.csv --across s --axes s,row --fix row=chain");
    assertThat(Files.readAllLines(out.resolve("completed.csv")))
        .hasSameSizeAs(Files.readAllLines(FILES.resolve("no_time_column.csv")))
        .noneMatch(line -> line.matches("(.*,)?,.*,\\d+,.*"));
  }

  @Test
  void noDayIsInvented() throws IOException {
    ok("impute ymd.csv --across s --axes s,month --sample year,day");
    assertThat(Files.readAllLines(out.resolve("completed.csv")))
        .hasSize(366)
        .noneMatch(line -> line.startsWith("2021,6,31"));
  }

  @Test
  void netCdfNamesItsAxes() {
    assertThat(ok("learn grid.nc --sample t").out())
        .containsPattern("x \\(\\d+ nodes\\) x y \\(\\d+ nodes\\), 20 samples");
  }
}
