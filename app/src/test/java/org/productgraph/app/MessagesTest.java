package org.productgraph.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.productgraph.graph.KroneckerSum;
import org.productgraph.graph.SparseLaplacian;
import us.hebi.matlab.mat.format.Mat5;

/** What the libraries advise in Java reaches the command line's user as options. */
class MessagesTest {
  @TempDir Path folder;

  private Run learn(Path file, String options) {
    return Run.of("learn %s --out %s " + options, file, folder.resolve("out"));
  }

  private Path table(String rows) throws IOException {
    return Files.writeString(folder.resolve("table.csv"), rows.replace('|', '\n'));
  }

  @Test
  void forTables() throws IOException {
    learn(table("d,v|03/04/2018,1|05/06/2018,2"), "--axes d:month")
        .assertRefused("--date-order dmy or --date-order mdy");
    learn(table("d,v|18-01-01,1|18-01-02,2|18-01-27,3"), "--axes d:day")
        .assertRefused("--date-order ymd");
    learn(table("n;v|a;1.234|b;987"), "--axes n")
        .assertRefused("--decimal point or --decimal comma");
    learn(table("n,v|a,1|b,2"), "--axes n --sheet 1")
        .assertRefused("The option --sheet does not apply");
    learn(table("n,v|a,1|b,2"), "--axes n --dims a")
        .assertRefused("The option --dims does not apply");
    Path rivals = table("s,height,pm|a,9,<1|b,8,3");
    assertThat(learn(rivals, "--axes s").err()).contains("'height'", "'pm'", "--value");
    assertThat(Files.readString(folder.resolve("out/summary.json")))
        .contains("--value")
        .doesNotContain("`");
  }

  @Test
  void theOfferedGapMarkerWorksAsPrinted() throws IOException {
    Path file = table("n,v|a,1|b,-inf|c,3");
    learn(file, "--axes n --value v").assertRefused("add --missing -inf.");
    assertThat(learn(file, "--axes n --value v --missing -inf").status()).isZero();
  }

  @Test
  void forArrays() throws IOException {
    Path signals = Path.of("src/test/resources/release-1/generate/signals.npy");
    learn(signals, "--shape 4,2").assertRefused("--shape 4 x 2 has 8 values");
    for (String option :
        List.of(
            "--axes a",
            "--value a",
            "--across a",
            "--ignore a",
            "--aggregate sum",
            "--decimal point",
            "--date-order dmy")) {
      learn(signals, option).assertRefused(option.split(" ")[0] + " does not apply to an array");
    }
    Path two = folder.resolve("two.mat");
    Mat5.writeToFile(
        Mat5.newMatFile()
            .addArray("X", Mat5.newMatrix(new int[] {2, 3, 2}))
            .addArray("Y", Mat5.newMatrix(4, 4)),
        two.toFile());
    learn(two, "--seed 1").assertRefused("--variable: X (2 x 3 x 2), Y (4 x 4)");
  }

  @Test
  void forWorkbooks() throws IOException {
    Path file = folder.resolve("two.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      for (String name : List.of("One", "Two")) {
        Worksheet sheet = book.newWorksheet(name);
        sheet.value(0, 0, "a");
        sheet.value(0, 1, "v");
        sheet.value(1, 0, "x");
        sheet.value(1, 1, 1);
      }
    }
    learn(file, "--axes a").assertRefused("--sheet: 'One', 'Two'");
  }

  @Test
  void forTheWarningsOfAResultAndInItsFiles() throws IOException {
    StringBuilder edges = new StringBuilder();
    KroneckerSum.of(List.of(SparseLaplacian.cycle(5), SparseLaplacian.chain(3)))
        .forEachEdge((i, j, w) -> edges.append(i + "," + j + "|"));
    Path out = folder.resolve("out");
    assertThat(Run.ok("factorize %s --sizes 5,3 --out %s", table(edges.toString()), out).err())
        .contains("--order last-fastest");
    learn(
        Path.of("src/test/resources/release-1/generate/signals.npy"),
        "--beta 0.1 --max-iterations 1");
    for (String file : List.of("summary.json", "report.html")) {
      assertThat(Files.readString(out.resolve(file)))
          .contains("--max-iterations")
          .doesNotContain("withMaxIterations");
    }
  }
}
