package org.productgraph.app.command;

import java.nio.file.Path;
import org.productgraph.LearnedGraph;
import org.productgraph.app.session.Output;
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

  @Override
  String defaultOut() {
    return "pgl-demo";
  }

  @Override
  public int run() {
    Path out = out();
    try (Output output = outputs.get()) {
      DemoData data = new DemoData(common.seed);
      Signals signals = data.signals();
      Statistics statistics =
          output.stopwatch().time("statistics", () -> Statistics.of(signals, execution));
      String made =
          Text.format(
              "Made a synthetic table: %s x %s, %s, %s.",
              signals.axes().get(0),
              signals.axes().get(1),
              Text.count(signals.samples(), "sample"),
              Text.count(statistics.gaps(), "gap"));
      console.info(made);
      output.report().addFact(made);
      output.expect(signals.axes());
      LearnedGraph graph = output.stopwatch().time("solve", () -> baseLearner.learn(statistics));
      output.directory().describe("kernel", statistics.kernel());
      output.directory().addTable("demo.csv", DemoData.table(signals));
      output.addGraph(graph);
      output.addScores(graph, data.truth());
      try (ResultDirectory truth = ResultDirectory.open(out.resolve("truth"))) {
        truth.addGraph(data.truth(), registry, execution);
        truth.commit();
      }
      int status = output.publish();
      String table = out.resolve("demo.csv") + " --axes station,month --sample year";
      console.info(
          Text.format(
              "\nTry next:\n  pgl learn %s --degree 4\n  pgl evaluate pgl-result --truth %s",
              table, out.resolve("truth")));
      return status;
    }
  }
}
