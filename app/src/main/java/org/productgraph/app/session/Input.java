package org.productgraph.app.session;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.StatisticsLearner;
import org.productgraph.app.console.CommandText;
import org.productgraph.app.console.Console;
import org.productgraph.app.console.Remedies;
import org.productgraph.app.options.InputOptions;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.DataFile;
import org.productgraph.io.inspect.Inspection;
import org.productgraph.io.internal.InputFiles;
import org.productgraph.io.internal.table.AxesMissing;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.plugin.Registry;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Angles;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;
import org.productgraph.signal.TransformedSignals;
import org.productgraph.signal.internal.ComputedSignals;

/** The signals of a run: opened, transformed, described to the user and hashed. */
public final class Input implements AutoCloseable {
  private final InputOptions options;
  private final Console console;
  private final Execution execution;
  private final Output output;
  private final Stopwatch stopwatch;
  private final DataFile dataFile;
  private final FutureTask<String> hash;
  private @Nullable TransformedSignals transformed;
  private Signals values;
  private @Nullable String counts;
  private long gaps;

  /** Whether the values have other gaps than the file. */
  private boolean otherGaps;

  @Inject
  Input(
      InputOptions options,
      Invocation run,
      Registry registry,
      Execution execution,
      Console console,
      Output output,
      Stopwatch stopwatch) {
    this.options = options;
    this.execution = execution;
    this.console = console;
    this.output = output;
    this.stopwatch = stopwatch;
    dataFile = stopwatch.time("read", () -> open(options, run, registry));
    values = dataFile.signals();
    output.expect(dataFile.signals().axes());
    hash = new FutureTask<>(dataFile::sha256);
    if (execution.threads() > 1) {
      Thread hasher = new Thread(hash, "pgl-hash");
      hasher.setDaemon(true);
      hasher.start();
    }
  }

  private static DataFile open(InputOptions options, Invocation run, Registry registry) {
    try {
      return DataFile.open(options.paths, options.toReadOptions(registry));
    } catch (InvalidInputException e) {
      throw e.getCause() instanceof AxesMissing
          ? new InvalidInputException(e.getMessage() + offer(options, run, registry), e)
          : e;
    }
  }

  /** Returns what 'pgl inspect' would suggest. Piped data cannot be read a second time for that. */
  private static String offer(InputOptions options, Invocation run, Registry registry) {
    if (!InputFiles.canBeReread(options.paths)) {
      return " 'pgl inspect' suggests a command.";
    }
    Optional<String> matrix =
        MatrixHint.proposal(
            options.paths, options.forInspection(registry), run.options().plugins, " ");
    if (matrix.isPresent()) {
      return " " + matrix.get();
    }
    try {
      ReadOptions suggestion =
          Inspection.of(options.paths, options.forInspection(registry)).suggestion();
      return " 'pgl inspect' says more, and suggests: "
          + CommandText.of(run.command(), options.paths, suggestion, run.options().plugins);
    } catch (InvalidInputException e) {
      return " 'pgl inspect' finds no layout: " + e.getMessage();
    }
  }

  public DataFile dataFile() {
    return dataFile;
  }

  public List<Axis> axes() {
    return dataFile.signals().axes();
  }

  /** Turns the readings that have a mark of 1 into gaps. */
  public void leaveOut(Signals marks) {
    otherGaps = true;
    Signals all = values;
    values =
        new ComputedSignals(
            all.axes(),
            all.samples(),
            (sample, into, offset) -> {
              all.read(sample, into, offset);
              double[] marked = marks.sample(sample);
              for (int cell = 0; cell < marked.length; cell++) {
                into[offset + cell] = marked[cell] == 1 ? Double.NaN : into[offset + cell];
              }
            });
  }

  /** Takes the values for angles. */
  public void wrapAround(double period) {
    Require.that(
        counts == null && !options.transforms(),
        "Values with --period cannot be counts or be transformed. Leave out one or the other.");
    otherGaps = true;
    values = stopwatch.time("read", () -> Angles.of(values, period));
  }

  /** Takes the values for counts, of which each sample or each node of an axis has a total. */
  public void removeTotals(String holder) {
    counts = holder;
    values = stopwatch.time("read", () -> options.withoutTotals(values, holder));
  }

  /** Returns the signals after --log, --log1p and --standardize, with the way back. */
  public TransformedSignals transformed() {
    if (transformed == null) {
      transformed = stopwatch.time("read", () -> options.transform(values));
    }
    return transformed;
  }

  /** Returns the signals to learn from. */
  public Signals signals() {
    return options.transforms() ? transformed() : values;
  }

  /** Says how the data was read, lets a method such as auto make its choices, and learns. */
  public LearnedGraph learn(ProductGraphLearner asked) {
    console.info(shape());
    Signals signals = signals();
    ProductGraphLearner learner = stopwatch.time("statistics", () -> asked.decidedFor(signals));
    if (learner.settingsFor(axes()).method().provider() instanceof StatisticsLearner) {
      Statistics statistics = gather(() -> learner.statistics(signals));
      return stopwatch.time("solve", () -> learner.learn(statistics));
    }
    countGaps();
    return stopwatch.time("solve", () -> learner.learn(signals));
  }

  /** Gathers the statistics of the values, and says how the data was read. */
  public Statistics statistics() {
    console.info(shape());
    Signals signals = signals();
    return gather(() -> Statistics.of(signals, execution));
  }

  private Statistics gather(Supplier<Statistics> work) {
    Statistics statistics = stopwatch.time("statistics", work);
    if (otherGaps) {
      countGaps();
    } else {
      announceGaps(statistics.gaps());
    }
    output.directory().describe("kernel", statistics.kernel());
    return statistics;
  }

  /** Says how the data was read, for work that does not start with its statistics. */
  public void announce() {
    console.info(shape());
    countGaps();
  }

  private void countGaps() {
    Signals signals = dataFile.signals();
    announceGaps(
        stopwatch.time(
            "read",
            () ->
                IntStream.range(0, signals.samples())
                    .mapToLong(t -> Arrays.stream(signals.sample(t)).filter(Double::isNaN).count())
                    .sum()));
  }

  private String shape() {
    String axes = axes().stream().map(Axis::toString).collect(Collectors.joining(" x "));
    return Text.format(
        "Read %s%s: %s, %s",
        InputFiles.nameOf(options.paths),
        dataFile.variable().map(name -> ", variable " + name).orElse(""),
        axes,
        Text.count(dataFile.signals().samples(), "sample"));
  }

  private String cells() {
    long cells = (long) dataFile.signals().cells() * dataFile.signals().samples();
    return Text.count(cells, "cell")
        + ", "
        + (gaps == 0
            ? "no gaps"
            : Text.format("%s (%.1f%%)", Text.count(gaps, "gap"), 100.0 * gaps / cells));
  }

  private void announceGaps(long count) {
    gaps = count;
    console.info("  " + cells());
    dataFile.notes().forEach(output::warn);
  }

  /** Tells the output what was read. Call it after the work, by when the hash is ready. */
  public void record() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("file", options.paths.get(0).toString());
    if (options.paths.size() > 1) {
      fields.put("files", options.paths.stream().map(Path::toString).toList());
    }
    dataFile.variable().ifPresent(name -> fields.put("variable", name));
    fields.put("sha256", sha256());
    fields.put("samples", dataFile.signals().samples());
    fields.put("gaps", gaps);
    Map<String, Object> given = options.describe();
    if (counts != null) {
      given.put("counts", counts);
    }
    fields.put("options", given);
    fields.put("notes", dataFile.notes().stream().map(Remedies::asOptions).toList());
    output.addInput(options.paths.get(0), shape() + "; " + cells() + ".", fields);
  }

  private String sha256() {
    hash.run();
    try {
      return hash.get();
    } catch (ExecutionException e) {
      throw new InvalidInputException(
          String.valueOf(Objects.requireNonNull(e.getCause()).getMessage()), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Interrupted.");
    }
  }

  @Override
  public void close() {
    hash.cancel(false);
    dataFile.close();
  }
}
