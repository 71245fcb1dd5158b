package org.productgraph.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The command that 'pgl inspect' prints runs as printed. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "A POSIX shell splits the command.")
class InspectTest {
  private static final Pattern DATA =
      Pattern.compile(".*\\.(csv|tsv|txt|xlsx|json|zip|mat|np[yz]|nc|h5|h5ad|parquet)(\\.gz)?");

  /** These are there to be refused, or to test a decoder on a few cells that make no table. */
  private static final List<String> UNREADABLE =
      List.of(
          "formula-openpyxl.xlsx",
          "formula-xlsxwriter.xlsx",
          "blanks.xlsx",
          "zeros.xlsx",
          "iso.xlsx",
          "version4.mat",
          "pandas.h5.gz",
          "unsupported.h5.gz",
          "virtual.h5.gz",
          "times.txt",
          "duckdb-brotli.parquet",
          "fastparquet-times.parquet",
          "polars-times.parquet",
          "no-rows.parquet",
          "only-nested.parquet",
          "pandas-stale-range.parquet",
          "pandas-unnamed-range.parquet");

  @TempDir Path folder;

  private static Run run(String... args) {
    return Run.of(
        Collections.nCopies(args.length, "%s").stream().collect(Collectors.joining(" ")),
        (Object[]) args);
  }

  /** Has a shell split a printed command into words, and runs it. */
  private Run runAsPrinted(String command) throws IOException {
    assertThat(command).startsWith("pgl learn ").contains(" --method auto");
    Process shell = new ProcessBuilder("sh").start();
    try (OutputStream script = shell.getOutputStream()) {
      script.write(("pgl() { printf '%s\\0' \"$@\"; }\n" + command + "\n").getBytes(UTF_8));
    }
    String words = new String(shell.getInputStream().readAllBytes(), UTF_8);
    return run((words + "--no-report\0--out\0" + folder.resolve("out")).split("\0"));
  }

  private static String lastLine(String text) {
    return text.lines().reduce((first, second) -> second).orElseThrow();
  }

  private static List<Path> dataFiles(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .filter(file -> DATA.matcher(file.getFileName().toString()).matches())
          .sorted()
          .toList();
    }
  }

  /** Returns the names of the files that were refused. */
  private List<String> inspectAndLearn(List<Path> files) throws IOException {
    List<String> refused = new ArrayList<>();
    for (Path file : files) {
      Run inspected = run("inspect", file.toString());
      if (inspected.status() == 0) {
        Run learned = runAsPrinted(lastLine(inspected.out()));
        assertThat(learned.status()).as("%s%s", inspected.out(), learned.err()).isZero();
      } else {
        inspected.assertRefused(file.toString());
        refused.add(file.getFileName().toString());
      }
    }
    return refused;
  }

  @Test
  void onEveryFileOfTheTests() throws IOException {
    List<Path> files = new ArrayList<>();
    for (String root :
        List.of(
            "src/test/resources/files",
            "src/test/resources/hard",
            "../io/src/test/resources",
            "../parquet/src/test/resources")) {
      files.addAll(dataFiles(Path.of(root)));
    }
    assertThat(files).hasSizeGreaterThan(80);
    assertThat(inspectAndLearn(files)).containsExactlyInAnyOrderElementsOf(UNREADABLE);
  }

  @Test
  void onEveryPublicDataSet() throws IOException {
    List<Path> files = dataFiles(Run.data(""));
    assertThat(files).isNotEmpty();
    assertThat(inspectAndLearn(files)).isEmpty();
  }

  @Test
  void withNamesThatAShellWouldMangle() throws IOException {
    StringBuilder rows = new StringBuilder("\"it's, here\",$HOME;x,day,-v*\n");
    Random random = new Random(1);
    for (int k = 0; k < 120; k++) {
      rows.append(
          "s"
              + k % 4
              + ",p"
              + k / 4 % 3
              + ","
              + k / 12
              + ","
              + (k % 17 == 0 ? "?" : random.nextGaussian())
              + "\n");
    }
    Path file = Files.writeString(folder.resolve("my (1).csv"), rows);
    String command = lastLine(run("inspect", file.toString()).out());
    assertThat(command)
        .endsWith(
            "--axes 'column1,$HOME;x' --sample day --value column4 --missing '?' --method auto");
    assertThat(runAsPrinted(command).out())
        .contains("column1 (4 nodes) x $HOME;x (3 nodes), 10 samples", "8 gaps");
  }

  @Test
  void learnWithoutAxesOffersTheSameCommand() {
    Path file = FieldFilesTest.FILES.resolve("flags.tsv");
    String shown = Run.ok("inspect %s", file).out();
    assertThat(shown)
        .contains("(csv)", "A wide table of", "'e', 'p'")
        .containsPattern("2017 +number +\\d+ +1 ");
    Run refused = Run.of("learn %s --out %s", file, folder.resolve("out"));
    refused.assertRefused("--axes");
    assertThat(refused.err().strip()).endsWith(": " + lastLine(shown));
  }
}
