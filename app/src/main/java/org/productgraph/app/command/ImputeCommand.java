package org.productgraph.app.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.table.NodeSpacing;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.solvers.Restoration;
import org.productgraph.solvers.SignalRestorer;
import org.productgraph.solvers.options.FillModel;
import org.productgraph.solvers.options.FillScale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code pgl impute}. */
@Command(
    name = "impute",
    description =
        "Fill the gaps, and write the data as completed.csv, .npy or .nc to pgl-result or --out,"
            + " beside the graphs. Readings stay as they are. Give time as an axis, not as the"
            + " samples.",
    footer = {
      "  pgl impute pm25.csv --axes station,date --value pm25",
      "  pgl impute prices.csv --across ticker --axes ticker,date",
      "  pgl impute signals.npy --interval 0.9",
      "  pgl impute signals.npy --paper --alpha 5.1e-4,1e-4 --ridge 1e-6"
    })
public final class ImputeCommand extends RestoreCommand {
  @Option(
      names = "--model",
      completionCandidates = Models.class,
      paramLabel = "NAME",
      description =
          "What fills the gaps: graph, spectral, regression, a plugin, or auto, which blends the"
              + " first three (default). Repeat it to blend others.")
  List<String> models = new ArrayList<>();

  @Option(
      names = "--scale",
      paramLabel = "NAME",
      description = "The scale to work on: plain, root, log, or auto, which tries each (default).")
  FillScale scale = FillScale.AUTO;

  @Option(
      names = "--interval",
      paramLabel = "P",
      description = "Also write bounds that hold the true value with probability P, such as 0.9.")
  @Nullable Double interval;

  @Option(
      names = "--keep-empty",
      description =
          "Leave the cells without any reading, such as land in a map of the sea, and the times"
              + " before a series begins or after it ends.")
  boolean keepEmpty;

  /** The values of {@code --model} that a shell completes. */
  static final class Models implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return List.of("auto", "graph", "spectral", "regression").iterator();
    }
  }

  @Override
  Restoration restore(SignalRestorer restorer, Signals signals) {
    SignalRestorer asked = restorer.withScale(scale);
    if (!models.isEmpty()) {
      asked = asked.withModels(models.stream().map(ImputeCommand::model).toArray(String[]::new));
    }
    for (Axis axis : signals.axes()) {
      Optional<double[]> positions = NodeSpacing.uneven(axis);
      if (positions.isPresent()) {
        asked = asked.withPositions(axis.name(), positions.get());
      }
    }
    asked = keepEmpty ? asked.withEmptyKept() : asked;
    return (interval == null ? asked : asked.withInterval(interval)).impute(signals);
  }

  /** The names that {@link FillModel} has may be written in any case. */
  private static String model(String name) {
    boolean listed =
        Arrays.stream(FillModel.values()).anyMatch(m -> m.name().equalsIgnoreCase(name));
    return listed ? name.toLowerCase(Locale.ROOT) : name;
  }

  @Override
  Optional<String> conclusion(Restoration.Score score) {
    return Optional.of(
        Text.format(
            "On readings that were hidden as a test, the fills were off by %s on average.",
            Text.number(score.mae())));
  }

  @Override
  OptionalDouble probability() {
    return interval == null ? OptionalDouble.empty() : OptionalDouble.of(interval);
  }
}
