package org.productgraph.app.command;

import jakarta.inject.Inject;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.StatisticsLearner;
import org.productgraph.app.options.GraphOptions;
import org.productgraph.app.options.InputOptions;
import org.productgraph.app.options.MethodOptions;
import org.productgraph.app.session.Input;
import org.productgraph.app.session.Output;
import org.productgraph.app.session.Session;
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
public final class LearnCommand extends PglCommand {
  @Mixin InputOptions input = new InputOptions();
  @Mixin MethodOptions method = new MethodOptions();
  @Mixin GraphOptions graphs = new GraphOptions();

  @Inject
  LearnCommand(Session.Factory sessions) {
    super(sessions);
  }

  @Override
  int run(Session session) {
    try (Output output = new Output(session, session.out("pgl-result"), input.path);
        Input data = new Input(session, input, output)) {
      ProductGraphLearner learner =
          graphs.applyTo(method.applyTo(session.learner()), data.axes(), session.registry());
      LearnedGraph graph;
      if (learner.settingsFor(data.axes()).method().provider() instanceof StatisticsLearner) {
        Statistics statistics = data.statistics();

        graph = output.stopwatch().time("solve", () -> learner.learn(statistics));
      } else {
        data.announce();
        graph = output.stopwatch().time("solve", () -> learner.learn(data.signals()));
      }
      graphs.doubts(data.axes()).forEach(output::warn);
      data.record();
      output.addGraph(graph);
      return output.publish();
    }
  }
}
