package org.productgraph.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.Learner;
import org.productgraph.io.DataFile;
import org.productgraph.io.ResultDirectory;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.plugin.Registry;
import org.productgraph.run.Execution;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.synthetic.GraphFamily;
import org.productgraph.synthetic.SignalGenerator;

/**
 * Awkward data, for every method and command: a sound result or one clear message, as {@code
 * awkward-outcomes.txt} lays down for each case.
 */
class AwkwardDataTest {
  @TempDir Path folder;

  private interface Spoiler {
    double at(double[] sample, int cell);
  }

  private static Signals signals(int samples, int rows, int columns, Spoiler spoiler) {
    Signals drawn =
        SignalGenerator.of(
                List.of(GraphFamily.GRID.draw(rows, 1), GraphFamily.GRID.draw(columns, 2)))
            .draw(samples, 1);
    double[][] values =
        IntStream.range(0, samples)
            .mapToObj(drawn::sample)
            .map(
                sample ->
                    IntStream.range(0, sample.length)
                        .mapToDouble(cell -> spoiler.at(sample, cell))
                        .toArray())
            .toArray(double[][]::new);
    return Signals.of(values, drawn.axes().toArray(new Axis[0]));
  }

  private static Signals signals(String kind) {
    Spoiler same = (sample, cell) -> sample[cell];
    return switch (kind) {
      case "constant node" -> signals(20, 6, 4, (sample, cell) -> cell < 4 ? 3 : sample[cell]);
      case "zero node" -> signals(20, 6, 4, (sample, cell) -> cell < 4 ? 0 : sample[cell]);
      case "duplicate nodes" -> signals(20, 6, 4, (sample, cell) -> sample[cell % 8]);
      case "all equal" -> signals(20, 6, 4, (sample, cell) -> 7);
      case "huge node" -> signals(20, 6, 4, (sample, cell) -> sample[cell] * (cell < 4 ? 1e8 : 1));
      case "huge offset" -> signals(20, 6, 4, (sample, cell) -> sample[cell] + 1e9);
      case "tiny values" -> signals(20, 6, 4, (sample, cell) -> sample[cell] * 1e-100);
      case "one node" -> signals(20, 1, 5, same);
      case "one cell" -> signals(20, 1, 1, same);
      case "two nodes" -> signals(20, 2, 2, same);
      case "one sample" -> signals(1, 6, 4, same);
      case "mostly gaps" ->
          signals(3, 6, 4, (sample, cell) -> sample[cell] > 0.6 ? sample[cell] : Double.NaN);
      case "all gaps" -> signals(3, 6, 4, (sample, cell) -> Double.NaN);
      default ->
          signals(20, 6, 4, (sample, cell) -> cell == 5 ? Double.POSITIVE_INFINITY : sample[cell]);
    };
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "constant node",
        "zero node",
        "duplicate nodes",
        "all equal",
        "huge node",
        "huge offset",
        "tiny values",
        "one node",
        "one cell",
        "two nodes",
        "one sample",
        "mostly gaps",
        "all gaps",
        "infinite"
      })
  void endsInASoundResultOrAClearMessage(String kind) throws IOException {
    try (ResultDirectory input = ResultDirectory.open(folder)) {
      input.addSignals("x.npy", signals(kind), Execution.defaults());
      input.commit();
    }
    List<String> commands =
        new ArrayList<>(
            List.of(
                "impute",
                "denoise",
                "impute --fix axis2=chain",
                "denoise --fix axis2=chain",
                "impute --paper",
                "compare",
                "learn --regularizer log-degree",
                "learn --beta 1",
                "learn --distance correlation",
                "learn --distance rank",
                "learn --distance changes",
                "learn --distance rank --method mle",
                "learn --components auto",
                "learn --stability 2",
                "impute --method auto",
                "learn --standardize axis1",
                "learn --method mle --fix axis2=chain"));
    for (Learner learner : Registry.defaults().all(Learner.class)) {
      commands.addAll(
          List.of(
              "learn --method " + learner.name(),
              "learn --components axis1=3 --method " + learner.name()));
    }
    List<String> faults = new ArrayList<>();
    for (String command : commands) {
      Run run = Run.of(command + " %s --out %s", folder.resolve("x.npy"), folder.resolve("out"));
      boolean sound =
          switch (run.status()) {
            case 0, 3 ->
                !(run.out() + results()).matches("(?s).*(NaN|Infinity).*")
                    && (run.status() == 0 || run.err().contains("onverge"));
            case 2 ->
                run.err().startsWith("pgl: ")
                    && run.err().lines().count() == 1
                    && !run.err().contains("NaN");
            default -> false;
          };
      if (!sound || !expected(kind, command).isMetBy(run)) {
        faults.add(command + " -> " + run.status() + " " + run.err().lines().limit(4).toList());
      }
    }
    assertThat(faults).isEmpty();
  }

  private record Outcome(int status, String message) {
    boolean isMetBy(Run run) {
      return run.status() == status && run.err().contains(message);
    }
  }

  private static Outcome expected(String kind, String command) throws IOException {
    for (String line : Files.readAllLines(Path.of("src/test/resources/awkward-outcomes.txt"))) {
      String[] cells = line.split(" *; *", -1);
      if (!line.startsWith("#") && kind.matches(cells[0]) && command.matches(cells[1])) {
        return new Outcome(Integer.parseInt(cells[2]), cells[3]);
      }
    }
    return new Outcome(0, "");
  }

  private String results() throws IOException {
    StringBuilder text = new StringBuilder();
    try (Stream<Path> files = Files.list(folder.resolve("out"))) {
      for (Path file : files.toList()) {
        if (file.endsWith("completed.npy")) {
          try (DataFile data = DataFile.open(file, ReadOptions.defaults())) {
            IntStream.range(0, data.signals().samples())
                .forEach(t -> text.append(Arrays.toString(data.signals().sample(t))));
          }
        } else if (file.toString().matches(".*\\.(csv|mtx|json)")) {
          text.append(Files.readString(file));
        }
      }
    }
    return text.toString();
  }
}
