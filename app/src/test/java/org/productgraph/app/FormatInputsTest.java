package org.productgraph.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.io.DataFile;
import org.productgraph.io.options.ReadOptions;

/** Invented files of pandas, Polars, 10x Genomics and others, whose meaning is easy to miss. */
class FormatInputsTest {
  private static final Path INPUTS = Path.of("src/test/resources/formats");

  @TempDir Path folder;

  private Run learn(Path input, String options) {
    return Run.of("learn %s --out %s " + options, input, folder.resolve("out"));
  }

  private String learned(String file, String options) {
    Run run = learn(INPUTS.resolve(file), options);
    assertThat(run.status()).as(run.err()).isZero();
    return run.out() + run.err();
  }

  private List<String> nodes(String axis) throws IOException {
    return Files.readAllLines(folder.resolve("out/" + axis + ".nodes.csv")).stream()
        .skip(1)
        .map(line -> line.substring(0, line.indexOf(',')))
        .toList();
  }

  private static double[] values(Path file, ReadOptions options) {
    try (DataFile data = DataFile.open(file, options)) {
      return data.signals().sample(0);
    }
  }

  private static double[] counts() {
    return values(INPUTS.resolve("tenx.npy"), ReadOptions.defaults());
  }

  @Test
  void durationsAreNoDates() throws IOException {
    learn(
            INPUTS.resolve("timedelta.parquet"),
            "--across s --axes s,elapsed:hour --sample elapsed:date")
        .assertRefused("'0 days 00:00:00' (line 2, column 'elapsed') is not a date");
    assertThat(learned("timedelta.parquet", "--across s --axes s,elapsed --fix elapsed=chain"))
        .doesNotContain("linked in this order");
    assertThat(nodes("elapsed")).startsWith("0 days 00:00:00", "0 days 01:00:00");
  }

  @Test
  void periodsAreTheirLabels() throws IOException {
    learned("period-M.parquet", "--across s --axes s,time");
    assertThat(nodes("time")).startsWith("2024-01", "2024-02");
    learned("period-h.parquet", "--across s --axes s,time:hour --sample time:date");
    assertThat(nodes("hour")).hasSize(24);
  }

  @Test
  void daysAreThoseOfTheStoredZone() {
    assertThat(learned("pl-tz.parquet", "--axes station,time:hour --sample time:date"))
        .contains("2 samples", "no gaps")
        .doesNotContain("UTC");
  }

  @Test
  void stackedColumnsAreAxesIfEachHasAName() throws IOException {
    learned("pd-multicolumns.parquet", "--across field,ticker --axes field,ticker --sample date");
    assertThat(nodes("field")).containsExactly("open", "close");
    assertThat(nodes("ticker")).containsExactly("a", "b", "c");
    assertThat(learned("pd-multicolumns.parquet", "--across s --axes s --sample date"))
        .contains("s (6 nodes)");
  }

  @Test
  void aPartitionedFolderIsOneTable() throws IOException {
    learned("hive", "--axes station --sample time");
    assertThat(nodes("station")).containsExactly("a", "b", "c");
    assertThat(Run.ok("inspect %s", INPUTS.resolve("hive")).out())
        .contains("--axes station", "--value v");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tenx", "tenx.h5", "tenx-v2.h5"})
  void tenxHasCellsByGenes(String name) {
    assertThat(Run.ok("inspect %s", INPUTS.resolve(name)).out())
        .contains("cell (60) x gene (80)", "sparse counts", "--counts cell");
    try (DataFile data = DataFile.open(INPUTS.resolve(name), ReadOptions.defaults())) {
      assertThat(data.signals().sample(0)).isEqualTo(counts());
      assertThat(data.signals().axes().get(0).labels()).startsWith("A00-1", "C01-1");
      assertThat(data.signals().axes().get(1).labels()).startsWith("gene0", "gene1");
      assertThat(data.notes()).isEmpty();
    }
  }

  @Test
  void thePartsOfATenxFileCanStillBeNamed() {
    ReadOptions options = ReadOptions.defaults().withReaderArgument("variable", "matrix.data");
    assertThat(values(INPUTS.resolve("tenx.h5"), options)).hasSize(2934);
  }

  /** Unpacks the 10x folder under the names that an archive of studies gives its files. */
  private Path unpackedTenx() throws IOException {
    Path copy = Files.createDirectory(folder.resolve("tenx"));
    for (String name : List.of("barcodes.tsv", "features.tsv", "matrix.mtx")) {
      try (InputStream in =
          new GZIPInputStream(Files.newInputStream(INPUTS.resolve("tenx/" + name + ".gz")))) {
        Files.copy(in, copy.resolve("GSM1_" + name.replace("features", "genes")));
      }
    }
    return copy;
  }

  @Test
  void aTenxFolderMayBeUnpackedAndHaveOtherFeatures() throws IOException {
    Path copy = unpackedTenx();
    Path genes = copy.resolve("GSM1_genes.tsv");
    Files.writeString(
        genes, Files.readString(genes).replaceFirst("Gene Expression", "Antibody Capture"));
    try (DataFile data = DataFile.open(copy, ReadOptions.defaults())) {
      assertThat(data.signals().sample(0)).isEqualTo(counts());
      assertThat(data.notes()).singleElement().asString().contains("'Antibody Capture'");
    }
  }

  @Test
  void aTenxFolderMustFitTogether() throws IOException {
    Path copy = unpackedTenx();
    Path barcodes = copy.resolve("GSM1_barcodes.tsv");
    Files.writeString(barcodes, "x\n" + Files.readString(barcodes));
    learn(copy, "-q").assertRefused("is 80 x 60, but there are 80 features and 61 barcodes");
    Files.delete(barcodes);
    learn(copy, "-q").assertRefused("lacks GSM1_barcodes.tsv");
    Files.writeString(copy.resolve("GSM2_matrix.mtx"), "%%MatrixMarket");
    learn(copy, "-q").assertRefused("a folder of its own");
  }

  @Test
  void tenxLabelsMayBeQuotedButNeedTabs() throws IOException {
    Path copy = unpackedTenx();
    Path genes = copy.resolve("GSM1_genes.tsv");
    Files.writeString(genes, Files.readString(genes).replaceAll("[^\t\n]+", "\"$0\""));
    try (DataFile data = DataFile.open(copy, ReadOptions.defaults())) {
      assertThat(data.signals().axes().get(1).labels()).startsWith("gene0", "gene1");
    }
    Files.writeString(genes, Files.readString(genes).replace('\t', ','));
    learn(copy, "-q").assertRefused("GSM1_genes.tsv must have tabs");
  }

  @Test
  void aRawTenxMatrixIsRefused() throws IOException {
    Path copy = unpackedTenx();
    Path barcodes = copy.resolve("GSM1_barcodes.tsv");
    Path matrix = copy.resolve("GSM1_matrix.mtx");
    Files.writeString(barcodes, Files.readString(barcodes) + "empty\n".repeat(20_000));
    Files.writeString(matrix, Files.readString(matrix).replace("80 60 2934", "80 20060 2934"));
    Run.of("inspect %s", copy).assertRefused("20,000 of the 20,060 barcodes have no count");
  }

  @Test
  void anEmbeddingIsReadWhenItIsNamed() {
    Path file = INPUTS.resolve("embedding.h5ad");
    double[] counts = counts();
    assertThat(values(file, ReadOptions.defaults().withReaderArgument("variable", "obsm.X_pca")))
        .containsExactly(
            IntStream.range(0, 180).mapToDouble(k -> counts[k / 3 * 80 + 5 + k % 3] / 4).toArray());
    assertThat(learned("embedding.h5ad", "--method auto"))
        .contains("gene (5 nodes)")
        .doesNotContain("obsm");
    assertThat(Run.ok("inspect %s --variable obsm.X_pca", file).out())
        .contains("the graph of cell (60 nodes) from 3 samples");
  }

  @Test
  void zarrIsNamed() {
    Run.of("inspect %s", INPUTS.resolve("grid.zarr"))
        .assertRefused("Zarr store. Open it with xarray");
  }

  @Test
  void theExactNameWinsOverAPath() {
    assertThat(learned("dotted-name.h5", "--variable pm2.5"))
        .contains("axis1 (4 nodes) x axis2 (5 nodes)");
    assertThat(learned("dotted-name.h5", "--variable pm2/5"))
        .contains("axis1 (3 nodes) x axis2 (2 nodes)");
  }

  @Test
  void theLatestLayoutOfBooleansIsNamedWithItsRemedy() {
    Run run = Run.of("inspect %s", INPUTS.resolve("latest-bool.h5"));
    run.assertRefused("booleans");
    run.assertRefused("without libver");
  }

  @Test
  void aRowOfDashesForUnitsIsPassedOver() {
    assertThat(learned("units-row.csv", "--axes station --sample date"))
        .contains("Line 2 has no numbers and was passed over");
    assertThat(Run.ok("inspect %s", INPUTS.resolve("units-row.csv")).out())
        .contains("--axes station --sample date");
  }
}
