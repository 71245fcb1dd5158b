package org.productgraph.app.command;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.productgraph.Learner;
import org.productgraph.ProductGraphLearner;
import org.productgraph.StatisticsLearner;
import org.productgraph.app.options.MethodOptions;
import org.productgraph.app.session.Output;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Statistics;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code pgl learn} for a table whose statistics are gathered elsewhere, such as on a cluster. */
@Command(
    name = "pgl-spark",
    description =
        "Learn one graph per axis from a long table on a cluster, and write them to pgl-result or"
            + " --out.",
    footer =
        "  spark-submit pgl-spark-all.jar hdfs:///pm25.parquet --axes station,month --sample day")
public final class RemoteLearnCommand extends SignalsCommand {
  /** Gathers the statistics of the table at a location. */
  @FunctionalInterface
  public interface Source {
    Statistics gather(String location, ReadOptions options, boolean logarithms);
  }

  private final Source source;

  @CommandLine.Spec private CommandLine.Model.CommandSpec spec;
  @Mixin MethodOptions method = new MethodOptions();

  public RemoteLearnCommand(Source source) {
    this.source = source;
  }

  @Override
  public int run() {
    Require.that(
        input.standardize.length == 0,
        "--standardize is not available on a cluster. Standardize the column in Spark first.");
    // A path would fold the two slashes of a URL into one.
    String location = spec.positionalParameters().get(0).originalStringValues().get(0);
    try (Output output = outputs.get()) {
      Learner chosen = registry.choose(Learner.class, method.request()).provider();
      Require.that(
          chosen instanceof StatisticsLearner,
          "The method '%s' needs the rows themselves, which stay on the cluster. Use pgl, mle or"
              + " knn.",
          chosen.name());
      Statistics statistics =
          output
              .stopwatch()
              .time(
                  "statistics",
                  () -> source.gather(location, input.toReadOptions(registry), input.log));
      String read =
          Text.format(
              "Read %s: %s, %s, %s.",
              location,
              statistics.axes().stream().map(Axis::toString).collect(Collectors.joining(" x ")),
              Text.count(statistics.samples(), "sample"),
              Text.count(statistics.gaps(), "gap"));
      console.info(read);
      output.expect(statistics.axes());
      output.addInput(
          input.path,
          read,
          new TreeMap<>(
              Map.of(
                  "file",
                  location,
                  "samples",
                  statistics.samples(),
                  "gaps",
                  statistics.gaps(),
                  "options",
                  input.describe())));
      output.directory().describe("kernel", statistics.kernel());
      ProductGraphLearner learner = learner(method, statistics.axes(), output);
      output.addGraph(output.stopwatch().time("solve", () -> learner.learn(statistics)));

      return output.publish();
    }
  }
}
