package org.productgraph.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReproduceTest {
  @TempDir Path out;

  /** Returns the last number in the row of a table that starts with some cells. */
  private double score(String file, String start) throws IOException {
    String row =
        Files.readAllLines(out.resolve(file)).stream()
            .filter(line -> line.startsWith(start + ","))
            .findFirst()
            .orElseThrow();
    return Double.parseDouble(row.substring(row.lastIndexOf(',') + 1));
  }

  @Test
  void randomGraphsShowWhatTheManualSaysOfTheMethods() throws IOException {
    Run.ok("reproduce --quick --out %s", out);
    assertThat(score("f-scores.csv", "mle,5000"))
        .isGreaterThan(0.97)
        .isGreaterThan(score("f-scores.csv", "mle,10"));
    assertThat(score("f-scores.csv", "pgl,50")).isGreaterThan(score("f-scores.csv", "gl,50"));
    assertThat(score("nmi.csv", "rpgl"))
        .isGreaterThan(0.95)
        .isGreaterThan(score("nmi.csv", "k-means"));
    assertThat(score("nmi.csv", "r-kronfact of the truth")).isEqualTo(1);
    assertThat(out.resolve("f-score-product.svg")).content().contains("<svg", "biglasso");
    assertThat(out.resolve("convergence.svg")).content().contains("rpgl");
    assertThat(out.resolve("coil.csv")).doesNotExist();
  }

  @Test
  void thePublicDataGivesThePapersExperiments() throws IOException {
    Run.ok("reproduce --quick --data %s --out %s", Run.data(""), out);
    assertThat(out.resolve("coil.csv"))
        .content()
        .containsPattern("(?m)^pgl,\\d+,36,36,")
        .containsPattern("(?m)^mle,\\d+,36,36,");
    assertThat(score("air-quality.csv", "\"impute --log --fix t=chain, pgl\""))
        .isLessThan(0.08)
        .isLessThan(score("air-quality.csv", "the paper's formulation"));
    assertThat(score("nmi.csv", "rpgl")).isGreaterThan(0.95);
  }

  @Test
  void aMissingFolderIsRefused() {
    Run.of("reproduce --data %s --out %s", out.resolve("none"), out)
        .assertRefused("there is no folder");
  }
}
