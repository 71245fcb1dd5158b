package org.productgraph.app.command;

import java.nio.file.Path;
import java.util.List;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.app.session.Output;
import org.productgraph.app.session.Scores;
import org.productgraph.io.ResultDirectory;
import org.productgraph.io.internal.result.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pgl evaluate}. */
@Command(
    name = "evaluate",
    description =
        "Score a result against the true graphs. With --out, also write scores.csv and a report of"
            + " the missed and spurious edges.",
    footer = {"  pgl evaluate pgl-result --truth pgl-generated"})
public final class EvaluateCommand extends PglCommand {
  @Parameters(paramLabel = "DIR", description = "The result to score.")
  Path result;

  @Option(
      names = "--truth",
      required = true,
      paramLabel = "DIR",
      description = "The true graphs, as 'generate' writes them.")
  Path truth = Path.of("");

  @Override
  List<Path> sources() {
    return List.of(result.resolve(Summary.FILE), truth.resolve(Summary.FILE));
  }

  @Override
  public int run() {
    LearnedGraph estimate = ResultDirectory.read(result);
    LearnedGraph real = ResultDirectory.read(truth);

    if (common.out == null) {
      console.result(new Scores(estimate, real).table().toString());
      return 0;
    }
    try (Output output = outputs.get()) {
      output.expect(estimate.factors().stream().map(Factor::axis).toList());
      output.draw(estimate);
      output.addScores(estimate, real);
      return output.publish();
    }
  }
}
