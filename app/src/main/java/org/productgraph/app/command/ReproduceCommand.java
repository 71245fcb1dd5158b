package org.productgraph.app.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.productgraph.app.experiment.ClusteringExperiment;
import org.productgraph.app.experiment.ExperimentContext;
import org.productgraph.app.experiment.RealDataExperiments;
import org.productgraph.app.experiment.RecoveryExperiment;
import org.productgraph.app.session.Output;
import org.productgraph.internal.Require;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code pgl reproduce}. */
@Command(
    name = "reproduce",
    description =
        "Run the paper's experiments, with mle added, and write CSV tables and SVG plots to"
            + " pgl-result or --out.",
    footer = {"  pgl reproduce --quick", "  pgl reproduce --data datasets --out paper"})
public final class ReproduceCommand extends PglCommand {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description =
          "The paper's data sets: its true graphs, COIL-20 and air quality. Without them, random"
              + " graphs stand in.")
  @Nullable Path data;

  @Option(names = "--quick", description = "One or two trials in place of 10 or 20.")
  boolean quick;

  @Override
  public int run() {
    Require.that(data == null || Files.isDirectory(data), "--data: there is no folder %s.", data);
    try (Output output = outputs.get()) {
      output
          .report()
          .addFact(
              "The experiments of Kadambari and Chepuri, with mle added"
                  + (quick ? ", in a quick version of one or two trials." : ".")
                  + (data == null ? " Random graphs stand in for the paper's own." : ""));
      ExperimentContext context =
          new ExperimentContext(
              baseLearner, execution, common.seed, output, Optional.ofNullable(data), quick);
      output
          .stopwatch()
          .time(
              "solve",
              () -> {
                new RecoveryExperiment(context).run();
                new ClusteringExperiment(context).run();
                new RealDataExperiments(context).run();
                return context;
              });
      return output.publish();
    }
  }
}
