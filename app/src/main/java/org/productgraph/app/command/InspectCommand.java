package org.productgraph.app.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.productgraph.app.console.CommandText;
import org.productgraph.app.console.Remedies;
import org.productgraph.app.console.Table;
import org.productgraph.app.options.CellOptions;
import org.productgraph.app.options.FileOptions;
import org.productgraph.app.options.InputOptions;
import org.productgraph.app.options.SensorOptions;
import org.productgraph.app.session.CountsHint;
import org.productgraph.app.session.ImputeHint;
import org.productgraph.app.session.MatrixHint;
import org.productgraph.app.session.SuspectNotes;
import org.productgraph.internal.Text;
import org.productgraph.io.DataFile;
import org.productgraph.io.inspect.Inspection;
import org.productgraph.io.internal.InputFiles;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.signal.Axis;
import org.productgraph.solvers.options.SuspectPolicy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code pgl inspect}. */
@Command(
    name = "inspect",
    description =
        "Describe a file, and end with the commands that fill its gaps and learn from it. Nothing"
            + " is written.",
    footer = {
      "  pgl inspect pm25.csv",
      "  pgl inspect grid.nc --variable temperature",
      "  pgl inspect site*.csv"
    })
public final class InspectCommand extends PglCommand {
  /** Of a wide table only the first and the last columns are listed. */
  private static final int MOST_FIELDS = 30;

  private static final int LAST_FIELDS = 3;

  @Parameters(arity = "1..*", paramLabel = "INPUT", description = InputOptions.INPUT)
  List<Path> paths = new ArrayList<>();

  @Mixin FileOptions file = new FileOptions();
  @Mixin CellOptions cells = new CellOptions();

  @Override
  public boolean onlyPrints() {
    return true;
  }

  @Override
  public int run() {
    ReadOptions options = cells.addTo(file.toReadOptions(registry));
    Optional<String> matrix = MatrixHint.proposal(paths, options, common.plugins, "\n");
    if (matrix.isPresent()) {
      console.result(matrix.get());
      return 0;
    }
    Inspection found = Inspection.of(paths, options);
    console.result(Text.format("%s (%s)", InputFiles.nameOf(paths), found.format()));
    console.result(found.layout() + "\n\n" + table(found.fields()) + "\n");
    List<String> notes = new ArrayList<>(found.notes());
    Optional<CountsHint> counts = Optional.empty();
    Optional<ReadOptions> filling = Optional.empty();
    if (InputFiles.canBeReread(paths)) {
      try (DataFile data = DataFile.open(paths, found.suggestion())) {
        counts = CountsHint.of(data.signals());
        filling = ImputeHint.of(paths, data, found.suggestion());
        SuspectNotes.ifCheap(data, new SensorOptions().restorer(found.axes(), SuspectPolicy.USE))
            .ifPresent(suspects -> notes.addAll(suspects.warnings()));
      }
    }
    counts.ifPresent(hint -> notes.add(hint.note()));
    for (String note : notes) {
      console.result("note: " + Remedies.asOptions(note));
    }
    String blank = notes.isEmpty() ? "" : "\n";
    if (filling.isPresent()) {
      console.result(blank + "This fills the gaps:");
      console.result(CommandText.of("impute", paths, filling.get(), common.plugins));
      if (found.axes().size() == 1 && found.samples() == 1) {
        return 0;
      }
      blank = "\n";
    }
    console.result(
        Text.format(
            "%sThis learns %s of %s from %s:",
            blank,
            found.axes().size() == 1 ? "the graph" : "the graphs",
            found.axes().stream().map(Axis::toString).collect(Collectors.joining(" and ")),
            Text.count(found.samples(), "sample")));
    console.result(
        CommandText.of("learn", paths, found.suggestion(), common.plugins)
            + counts.map(hint -> " " + CommandText.option("counts", hint.holder())).orElse(""));
    return 0;
  }

  private static String table(List<Inspection.Field> fields) {
    Table table = new Table("name", "type", "values", "gaps", "content").flushLeft(1, 4);
    int hidden = Math.max(0, fields.size() - MOST_FIELDS);
    for (int k = 0; k < fields.size(); k++) {
      if (hidden > 0 && k == MOST_FIELDS - LAST_FIELDS) {
        table.add(Text.format("(%,d more)", hidden), "", "", "", "");
        k += hidden;
      }
      Inspection.Field field = fields.get(k);
      table.add(
          Text.shortened(field.name()),
          field.type(),
          count(field.values()),
          count(field.gaps()),
          field.content());
    }
    return table.toString();
  }

  private static String count(OptionalLong count) {
    return count.isPresent() ? Text.format("%,d", count.getAsLong()) : "";
  }
}
