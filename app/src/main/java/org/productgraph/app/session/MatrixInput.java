package org.productgraph.app.session;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.productgraph.DelegatingLearner;
import org.productgraph.LearnedGraph;
import org.productgraph.Learner;
import org.productgraph.ProductGraphLearner;
import org.productgraph.Settings;
import org.productgraph.StatisticsLearner;
import org.productgraph.app.console.Console;
import org.productgraph.app.console.Remedies;
import org.productgraph.app.options.InputOptions;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.MatrixFile;
import org.productgraph.io.internal.InputFile;
import org.productgraph.plugin.Choice;
import org.productgraph.plugin.Registry;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Distance;
import org.productgraph.signal.GivenMatrix;
import org.productgraph.signal.Statistics;

/** The matrix that a run with --given has in place of signals: read, described and learned from. */
public final class MatrixInput {
  private final InputOptions options;
  private final Console console;
  private final Output output;
  private final MatrixFile file;

  @Inject
  MatrixInput(InputOptions options, Registry registry, Console console, Output output) {
    this.options = options;
    this.console = console;
    this.output = output;
    Require.that(options.paths.size() == 1, "With --given, give one INPUT.");
    refuse("--log", options.log);
    refuse("--log1p", options.log1p);
    refuse("--standardize", options.standardize.length > 0);
    Path path = options.paths.get(0);
    file =
        output
            .stopwatch()
            .time("read", () -> MatrixFile.read(path, options.toReadOptions(registry)));
    output.expect(axes());
  }

  /** Refuses an option that works on readings, if it was used. */
  public static void refuse(String option, boolean used) {
    Require.that(!used, "%s needs the readings, so it does not go with --given.", option);
  }

  public List<Axis> axes() {
    return List.of(file.axis());
  }

  /** Checks the matrix, says how it was read, and learns. */
  public LearnedGraph learn(
      ProductGraphLearner learner, GivenMatrix.Kind kind, @Nullable Long readings) {
    Settings settings = learner.settingsFor(axes());
    Learner method = settings.method().provider();
    boolean chooses = method instanceof DelegatingLearner;
    refuse("--method " + method.name(), !chooses && !(method instanceof StatisticsLearner));
    GivenMatrix matrix = readings == null ? file.as(kind) : file.as(kind).withReadings(readings);
    Optional<String> distance = settings.axes().get(0).distance().map(Choice::toString);
    if (chooses && distance.isEmpty() && kind == GivenMatrix.Kind.COVARIANCE) {
      // Without the readings, nothing can show that the nodes' scales should count.
      distance = Optional.of(Distance.CORRELATION);
    }
    Statistics statistics = distance.map(matrix::statistics).orElseGet(matrix::statistics);
    announce(kind, readings);
    return output.stopwatch().time("solve", () -> learner.learn(statistics));
  }

  private void announce(GivenMatrix.Kind kind, @Nullable Long readings) {
    Path path = options.paths.get(0);
    String sentence =
        Text.format(
            "Read %s%s: a %s matrix of %s%s.",
            InputFile.nameOf(path),
            file.variable().map(name -> ", variable " + name).orElse(""),
            kind,
            file.axis(),
            readings == null ? "" : ", from " + Text.count(readings, "reading"));
    console.info(sentence);
    file.notes().forEach(output::warn);

    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("file", path.toString());
    file.variable().ifPresent(name -> fields.put("variable", name));
    fields.put("sha256", file.sha256());
    fields.put("given", kind.toString());
    if (readings != null) {
      fields.put("readings", readings);
    }
    fields.put("options", options.describe());
    fields.put("notes", file.notes().stream().map(Remedies::asOptions).toList());
    output.addInput(path, sentence, fields);
  }
}
