package org.productgraph.app.command;

import org.jspecify.annotations.Nullable;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.app.options.MethodOptions;
import org.productgraph.app.session.Input;
import org.productgraph.app.session.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code pgl learn}. */
@Command(
    name = "learn",
    description = "Learn one graph per axis, and write them to pgl-result or --out.",
    footer = {
      "  pgl learn daily.csv --axes station --sample day --method auto",
      "  pgl learn hourly.csv --axes station,time:hour --sample time:date --method auto --stability"
          + " 20",
      "  pgl learn wide.csv --across station --axes station --sample time --method auto"
          + " --components 3",
      "  pgl learn prices.csv --across ticker --axes ticker --sample date --distance changes"
          + " --degree 3",
      "  pgl learn signals.npy --beta 0.2,0.3",
      "  pgl learn coil.mat --shape 16384,36,10 --dims pixel,view,object --sample pixel"
    })
public final class LearnCommand extends SignalsCommand {
  @Mixin MethodOptions method = new MethodOptions();

  @Option(
      names = "--stability",
      paramLabel = "N",
      description =
          "Rate each edge from 0 to 1, by how often it is found in both halves of N random splits"
              + " of the data. 20 is enough.")
  @Nullable Integer splits;

  @Override
  public int run() {
    try (Output output = outputs.get();
        Input data = inputs.get()) {
      ProductGraphLearner learner = learner(method, data.axes(), output);
      LearnedGraph graph = data.learn(splits == null ? learner : learner.withStability(splits));

      data.record();
      output.addGraph(graph);
      return output.publish();
    }
  }
}
