package org.productgraph.app.command;

import jakarta.inject.Inject;
import java.nio.file.Path;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.app.session.Output;
import org.productgraph.app.session.Scores;
import org.productgraph.app.session.Session;
import org.productgraph.io.ResultDirectory;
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
      order = 1,
      description = "The true graphs, as 'generate' writes them.")
  Path truth = Path.of("");

  @Inject
  EvaluateCommand(Session.Factory sessions) {
    super(sessions);
  }

  @Override
  int run(Session session) {
    LearnedGraph estimate = ResultDirectory.read(result);
    LearnedGraph real = ResultDirectory.read(truth);

    if (common.out == null) {
      session.console().result(new Scores(estimate, real).table().toString());
      return 0;
    }
    try (Output output =
        new Output(
            session, common.out, result.resolve("summary.json"), truth.resolve("summary.json"))) {
      output.expect(estimate.factors().stream().map(Factor::axis).toList());
      output.report().setGraph(estimate);
      output.addScores(estimate, real);
      return output.publish();
    }
  }
}
