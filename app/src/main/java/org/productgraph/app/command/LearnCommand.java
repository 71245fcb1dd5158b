package org.productgraph.app.command;

import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.StatisticsLearner;
import org.productgraph.app.options.MethodOptions;
import org.productgraph.app.session.Input;
import org.productgraph.app.session.Output;
import org.productgraph.signal.Statistics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code pgl learn}. */
@Command(
    name = "learn",
    description = "Learn one graph per axis, and write them to pgl-result or --out.",
    footer = {
      "  pgl learn pm25.csv --axes station,month --sample day --value pm25",
      "  pgl learn pm25.csv --axes station,date:month --sample date:day --degree station=4",
      "  pgl learn wide.csv --across station --axes station,time:hour --sample time:date",
      "  pgl learn signals.npy --beta 0.2,0.3",
      "  pgl learn coil.mat --shape 16384,36,10 --dims pixel,view,object --sample pixel"
    })
public final class LearnCommand extends SignalsCommand {
  @Mixin MethodOptions method = new MethodOptions();

  @Override
  public int run() {
    try (Output output = outputs.get();
        Input data = inputs.get()) {
      ProductGraphLearner learner = learner(method, data.axes(), output);
      LearnedGraph graph;
      if (learner.settingsFor(data.axes()).method().provider() instanceof StatisticsLearner) {
        Statistics statistics = data.statistics();

        graph = output.stopwatch().time("solve", () -> learner.learn(statistics));
      } else {
        data.announce();
        graph = output.stopwatch().time("solve", () -> learner.learn(data.signals()));
      }

      data.record();
      output.addGraph(graph);
      return output.publish();
    }
  }
}
