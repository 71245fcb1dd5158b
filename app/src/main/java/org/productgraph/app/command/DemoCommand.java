package org.productgraph.app.command;

import jakarta.inject.Inject;
import java.nio.file.Path;
import org.productgraph.LearnedGraph;
import org.productgraph.app.session.Output;
import org.productgraph.app.session.Scores;
import org.productgraph.app.session.Session;
import org.productgraph.internal.Text;
import org.productgraph.io.ResultDirectory;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;
import picocli.CommandLine.Command;

/** {@code pgl demo}. */
@Command(
    name = "demo",
    description =
        "Learn from a built-in synthetic table, score the graphs against the truth, and leave"
            + " everything in pgl-demo or --out.",
    footer = {"  pgl demo", "  pgl demo --seed 7 --out another-demo"})
public final class DemoCommand extends PglCommand {
  @Inject
  DemoCommand(Session.Factory sessions) {
    super(sessions);
  }

  @Override
  int run(Session session) {
    Path out = session.out("pgl-demo");
    try (Output output = new Output(session, out)) {
      DemoData data = new DemoData(common.seed);
      Signals signals = data.signals();
      Statistics statistics =
          output.stopwatch().time("statistics", () -> Statistics.of(signals, session.execution()));
      session
          .console()
          .info(
              Text.format(
                  "Made a table: %s x %s, %s, %s",
                  signals.axes().get(0),
                  signals.axes().get(1),
                  Text.count(signals.samples(), "sample"),
                  Text.count(statistics.gaps(), "gap")));
      LearnedGraph graph =
          output.stopwatch().time("solve", () -> session.learner().learn(statistics));
      output.directory().describe("kernel", statistics.kernel());
      output.directory().addTable("demo.csv", DemoData.table(signals));
      output.addGraph(graph);
      output.addTable("scores.csv", new Scores(graph, data.truth()).table());
      ResultDirectory.write(data.truth(), out.resolve("truth"));
      int status = output.publish();
      String table = out.resolve("demo.csv") + " --axes station,month --sample year";
      session
          .console()
          .info(
              Text.format(
                  "\nTry next:\n  pgl learn %s --degree 4\n  pgl evaluate pgl-result --truth %s",
                  table, out.resolve("truth")));
      return status;
    }
  }
}
