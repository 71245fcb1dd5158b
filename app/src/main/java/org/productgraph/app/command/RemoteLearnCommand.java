package org.productgraph.app.command;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.productgraph.ProductGraphLearner;
import org.productgraph.Settings;
import org.productgraph.app.options.MethodOptions;
import org.productgraph.app.session.Output;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.table.TableRequest;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Statistics;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code pgl learn} for a table whose statistics are gathered elsewhere, such as on a cluster. */
@Command(
    name = "pgl-spark",
    description =
        "Learn one graph per axis from a long table on a cluster, and write them to pgl-result or"
            + " --out.",
    footer =
        "  spark-submit pgl-spark-all.jar hdfs:///pm25.parquet --axes station,month --sample day")
public final class RemoteLearnCommand extends SignalsCommand {
  /**
   * What to gather.
   *
   * @param location where the table is
   * @param options its columns, and how to read them
   * @param log whether to take logarithms
   * @param log1p whether to take those of 1 + x instead
   * @param settings the method and the distances, on axes that have their names but not their nodes
   */
  public record Request(
      String location, ReadOptions options, boolean log, boolean log1p, Settings settings) {}

  /** Gathers the statistics of a table, or refuses settings that it cannot serve. */
  @FunctionalInterface
  public interface Source {
    Statistics gather(Request request);
  }

  private final Source source;

  @CommandLine.Spec private CommandLine.Model.CommandSpec spec;
  @Mixin MethodOptions method = new MethodOptions();

  /** Known only so that its refusal can say why. */
  @Option(names = "--stability", paramLabel = "N", hidden = true)
  @Nullable Integer splits;

  public RemoteLearnCommand(Source source) {
    this.source = source;
  }

  private Request request(String location) {
    Require.that(
        input.standardize.length == 0,
        "--standardize is not available on a cluster. Standardize the column in Spark first.");
    Require.that(
        input.paths.size() == 1, "On a cluster, give one INPUT. It may be a folder of files.");
    input.requireOneLogarithm();
    ReadOptions options = input.toReadOptions(registry);
    List<Axis> named =
        TableRequest.of(options).axes().stream().map(key -> Axis.of(key.name(), 1)).toList();
    ProductGraphLearner learner =
        method.applyTo(splits == null ? baseLearner : baseLearner.withStability(splits));
    Settings settings = graphs.withComparisons(learner, named).settingsFor(named);
    return new Request(location, options, input.log, input.log1p, settings);
  }

  @Override
  public int run() {
    // A path would fold the two slashes of a URL into one.
    String location = spec.positionalParameters().get(0).originalStringValues().get(0);
    try (Output output = outputs.get()) {
      Request request = request(location);
      Statistics statistics = output.stopwatch().time("statistics", () -> source.gather(request));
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
          input.paths.get(0),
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
