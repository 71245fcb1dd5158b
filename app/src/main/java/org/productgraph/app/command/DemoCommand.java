package org.productgraph.app.command;

import java.nio.file.Path;
import java.util.List;
import org.productgraph.LearnedGraph;
import org.productgraph.app.console.CommandText;
import org.productgraph.app.session.Output;
import org.productgraph.internal.Text;
import org.productgraph.io.ResultDirectory;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;
import picocli.CommandLine.Command;

/** {@code pgl demo}. */
@Command(
    name = "demo",
    description =
        "Learn from a synthetic table and score the graphs against the truth. Both are left in"
            + " pgl-demo or --out, with the tutorial's table air.csv.",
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
      AirQualityData air = new AirQualityData(common.seed);
      output.directory().addTable("air.csv", air.readings());
      output.directory().addTable("air-stations.csv", air.positions());
      output.addGraph(graph);
      output.addScores(graph, data.truth());
      try (ResultDirectory truth = ResultDirectory.open(out.resolve("truth"))) {
        truth.addGraph(data.truth(), registry, execution);
        truth.commit();
      }
      int status = output.publish();
      console.info(
          "\nTry next, on a table with the faults of real data:\n  "
              + CommandText.of(
                  "inspect", List.of(out.resolve("air.csv")), ReadOptions.defaults(), List.of()));
      return status;
    }
  }
}
