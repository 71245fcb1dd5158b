package org.productgraph.spark.internal.submit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.productgraph.app.RemoteMain;

class SubmitTest {
  @TempDir Path folder;

  /** There is neither a master nor a table, so each refusal comes before Spark is asked. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      value = {
        "--distance rank | distance 'rank' of axis 'station' | use --distance correlation.",
        "--distance month=changes | distance 'changes | use --distance correlation.",
        "--method auto | method 'auto' makes its choices | knn with --distance correlation",
        "--method gl | method 'gl' needs the rows | Use pgl, direct, mle or knn.",
        "--stability 20 | cannot be split | learn from a part of the table",
        "--log --log1p | not both | Give --log or --log1p"
      })
  void refusesWithACauseAndARemedy(String options, String cause, String remedy) {
    String line =
        folder.resolve("absent.csv") + " --axes station,date:month --out " + folder.resolve("out");
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    PrintStream original = System.err;
    System.setErr(new PrintStream(errors, true, UTF_8));
    try {
      assertThat(RemoteMain.run(Submit::gather, (line + " " + options).split(" "))).isEqualTo(2);
    } finally {
      System.setErr(original);
    }
    assertThat(errors.toString(UTF_8)).contains(cause, remedy);
    assertThat(folder.resolve("out")).doesNotExist();
  }
}
