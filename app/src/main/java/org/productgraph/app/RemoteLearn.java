package org.productgraph.app;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.productgraph.Learner;
import org.productgraph.ProductGraphLearner;
import org.productgraph.StatisticsLearner;
import org.productgraph.app.console.Console;
import org.productgraph.app.options.CommonOptions;
import org.productgraph.app.options.GraphOptions;
import org.productgraph.app.options.InputOptions;
import org.productgraph.app.options.MethodOptions;
import org.productgraph.app.session.Output;
import org.productgraph.app.session.PluginPath;
import org.productgraph.app.session.Session;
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
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Learn one graph per axis from a long table on a cluster, and write them to pgl-result or"
            + " --out.")
public final class RemoteLearn implements Callable<Integer> {
  /** Gathers the statistics of the table at a location. */
  @FunctionalInterface
  public interface Source {
    Statistics gather(String location, ReadOptions options, boolean logarithms);
  }

  private final Console console;
  private final Source source;

  @CommandLine.Spec private CommandLine.Model.CommandSpec spec;
  @Mixin InputOptions input = new InputOptions();
  @Mixin MethodOptions method = new MethodOptions();
  @Mixin GraphOptions graphs = new GraphOptions();
  @Mixin CommonOptions common = new CommonOptions();

  private RemoteLearn(Console console, Source source) {
    this.console = console;
    this.source = source;
  }

  /**
   * Runs on the arguments of {@code pgl learn}, with or without that word, and returns the exit
   * status.
   */
  public static int run(Source source, String... args) {
    Console console = Console.system();
    String[] rest =
        args.length > 0 && args[0].equals("learn")
            ? Arrays.copyOfRange(args, 1, args.length)
            : args;
    return ExitStatus.of(new CommandLine(new RemoteLearn(console, source)), console, rest);
  }

  @Override
  public Integer call() throws IOException {
    Require.that(
        input.standardize.length == 0,
        "--standardize is not available on a cluster. Standardize the column in Spark first.");
    // A path would fold the two slashes of a URL into one.
    String location = spec.positionalParameters().get(0).originalStringValues().get(0);
    try (Session session =
            new Session.Factory(console, new PluginPath(Optional.empty())).open("learn", common);
        Output output = new Output(session, session.out("pgl-result"))) {
      Learner chosen = session.registry().choose(Learner.class, method.request()).provider();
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
                  () ->
                      source.gather(location, input.toReadOptions(session.registry()), input.log));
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
      ProductGraphLearner learner =
          graphs.applyTo(method.applyTo(session.learner()), statistics.axes(), session.registry());
      output.addGraph(output.stopwatch().time("solve", () -> learner.learn(statistics)));
      graphs.doubts(statistics.axes()).forEach(output::warn);
      return output.publish();
    }
  }
}
