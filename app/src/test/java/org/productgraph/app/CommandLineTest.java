package org.productgraph.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.productgraph.app.command.PglCommand;
import org.productgraph.graph.Edge;
import org.productgraph.graph.KroneckerSum;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.io.ResultDirectory;
import picocli.CommandLine;

class CommandLineTest {
  @TempDir Path folder;

  private Path generated() {
    Run.ok(
        "generate --sizes 12,9 --samples 300 --family grid --seed 3 --out %s",
        folder.resolve("truth"));
    return folder.resolve("truth/signals.npy");
  }

  @Test
  void theDemoLeavesATableThatGivesItsGraphsAgain() {
    assertThat(Run.ok("demo --out %s", folder).out()).containsPattern("product +0\\.9");
    Run.ok(
        "learn %s --axes station,month --sample year --out %s",
        folder.resolve("demo.csv"), folder.resolve("again"));
    assertThat(Run.ok("evaluate %s --truth %s", folder.resolve("again"), folder).out())
        .containsPattern("product +1.000 +1.000 +1.000 +0.000");
  }

  @Test
  void perAxisOptionsTakeAllThreeForms() throws IOException {
    Path out = folder.resolve("out");
    Path signals = generated();
    for (String degrees : List.of("3,4", "axis2=4,axis1=3", "4 --degree AXIS1=3")) {
      assertThat(Run.ok("learn %s --degree " + degrees + " --out %s", signals, out).out())
          .startsWith("Read ")
          .contains("300 samples", "no gaps");
      assertThat(ResultDirectory.read(out).factors())
          .map(factor -> factor.laplacian().edgeCount())
          .containsExactly(18L, 18L);
    }
    Edge first = ResultDirectory.read(out).factor("axis1").laplacian().edges().get(0);
    Path pairs =
        Files.writeString(folder.resolve("no,pe.csv"), first.source() + "," + first.target());
    Run.ok(
        "learn %s --forbid axis1=%s --fix axis2=cycle --regularizer log-degree --out %s",
        signals, pairs, out);
    assertThat(
            ResultDirectory.read(out)
                .factor("axis1")
                .laplacian()
                .weight(first.source(), first.target()))
        .isZero();
    assertThat(ResultDirectory.read(out).factor("axis2").laplacian())
        .isEqualTo(SparseLaplacian.cycle(9));
  }

  @Test
  void anUnconvergedResultIsWrittenWithStatusThree() {
    Run run =
        Run.of(
            "learn %s --beta 0.1 --max-iterations 1 --out %s", generated(), folder.resolve("out"));
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("warning: axis1: Not converged");
    assertThat(ResultDirectory.read(folder.resolve("out")).isConverged()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "--degre 3 | Did you mean --degree?",
        "--degree 3 --beta 1 | both set the sparsity",
        "--degree 1,2,3 | --degree has 3 values",
        "--degree station=3 | the axes are 'axis1', 'axis2'",
        "--beta -1 | Beta must be a positive number",
        "--beta x | --beta must be a number",
        "--method magic | no learner named 'magic'",
        "--regularizer log-degree:alfa=2 | no parameter 'alfa'",
        "--solver newton | Choose from",
        "--fix axis1=ring | no file 'ring'",
        "--threads 0 | at least 1",
        "--plugins nowhere | no file or folder",
        "--log | has no logarithm"
      })
  void badUsageExitsTwoAndLeavesTheEarlierResult(String options, String message)
      throws IOException {
    Path signals = generated();
    Path out = folder.resolve("out");
    Run.ok("learn %s --out %s", signals, out);
    String summary = Files.readString(out.resolve("summary.json"));
    Run.of("learn %s " + options + " --out %s", signals, out).assertRefused(message);
    assertThat(out.resolve("summary.json")).hasContent(summary);
  }

  @Test
  void everyCommandHasExamplesInItsHelp() {
    List<String> commands =
        Pattern.compile("(?m)^  ([a-z]+)  ")
            .matcher(Run.ok("--help").out())
            .results()
            .map(match -> match.group(1))
            .filter(name -> !name.equals("help"))
            .toList();
    assertThat(commands).contains("demo", "learn", "generate", "evaluate", "plugins");
    commands.forEach(
        command ->
            assertThat(Run.ok(command + " --help").out())
                .containsPattern("Examples:\\R  pgl " + command));
  }

  @Test
  void everyOptionIsListedOnceUnderAHeading() {
    for (CommandLine command : RootCommand.commandLine().getSubcommands().values()) {
      if (command.getCommand() instanceof PglCommand own) {
        String help = Run.ok(command.getCommandName() + " --help").out();
        List<String> listed =
            Pattern.compile("(?m)^  (?:-\\w, | {4})(--[\\w-]+)")
                .matcher(help)
                .results()
                .map(match -> match.group(1))
                .toList();
        List<String> expected =
            command.getCommandSpec().options().stream()
                .map(option -> option.longestName())
                .filter(
                    name ->
                        !(own.onlyPrints()
                            && name.matches("--(out|coords|no-report|seed|threads)")))
                .toList();
        assertThat(listed).as(help).containsExactlyInAnyOrderElementsOf(expected);
        assertThat(help).doesNotContain("Other options");
      }
    }
  }

  @Test
  void theHelpOfLearnStartsWithTheCommonOptions() {
    assertThat(Run.ok("learn --help").out())
        .containsSubsequence(
            "Common options:",
            " --axes=",
            " --method=",
            " --out=",
            "Reading a table:",
            " --delimiter=",
            "Solving:",
            " --tolerance=",
            "An option marked 'Per axis'",
            "Examples:");
  }

  @Test
  void listsProvidersWithTheirParameters() {
    assertThat(Run.ok("plugins").out())
        .contains("dual-newton", "log-degree", "alpha: ", "(default: 1)", "npy");
  }

  @Test
  void factorizesAnEdgeListInThePapersOrder() throws IOException {
    StringBuilder edges = new StringBuilder();
    KroneckerSum.of(List.of(SparseLaplacian.cycle(5), SparseLaplacian.chain(3).scaled(7)))
        .forEachEdge((i, j, w) -> edges.append(i + "," + j + "," + w + "\n"));
    Path file = Files.writeString(folder.resolve("edges.csv"), edges);
    assertThat(Run.ok("factorize %s --sizes 3,5 --out %s", file, folder).out())
        .contains("Relative residual: 0");
    assertThat(ResultDirectory.read(folder).factor("axis1").laplacian().weight(1, 2))
        .isCloseTo(7, within(1e-12));
    Run.of("factorize %s --sizes 4,5 --out %s", file, folder).assertRefused("multiply to 20");
  }

  @Test
  void comparesMethodsInOneTable() throws IOException {
    Run.ok(
        "compare %s --truth %s --methods pgl,mle:select=bic,scale=given,gl,biglasso,k-means --out"
            + " %s",
        generated(), folder.resolve("truth"), folder);
    List<String> rows = Files.readAllLines(folder.resolve("comparison.csv"));
    assertThat(rows)
        .hasSize(6)
        .first()
        .isEqualTo("method,edges,seconds,held-out error,F-score,relative error,NMI,status");
    assertThat(rows.get(2)).matches("\"mle.*,0\\.\\d+,(1.000|0.9\\d\\d),0.0\\d\\d,1.000,converged");
    assertThat(rows.get(5)).isEqualTo("k-means,,,,,,,refused");
  }
}
