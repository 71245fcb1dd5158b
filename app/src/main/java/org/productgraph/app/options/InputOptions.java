package org.productgraph.app.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.plugin.Registry;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Counts;
import org.productgraph.signal.Signals;
import org.productgraph.signal.TransformedSignals;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the data is. */
public final class InputOptions {
  public static final String INPUT =
      "A table, an array file, a folder of parts or of 10x Genomics, or - for standard input."
          + " Several tables are read as one.";

  @Parameters(arity = "1..*", paramLabel = "INPUT", description = INPUT)
  public List<Path> paths = new ArrayList<>();

  @Option(
      names = "--axes",
      split = ",",
      paramLabel = "COLUMN",
      description =
          "The columns that get a graph. COLUMN:PART takes the year, month, day, weekday, hour or"
              + " date of a date, and COLUMN:10min rounds a time.")
  String[] axes = {};

  @Option(
      names = "--sample",
      split = ",",
      paramLabel = "NAME",
      description =
          "The columns that tell repeated observations apart, such as the day; or that dimension of"
              + " an array.")
  String[] sample = {};

  @Option(
      names = "--value",
      paramLabel = "COLUMN",
      description = "The column of values (default: the one numeric column left).")
  @Nullable String value;

  @Option(
      names = "--across",
      split = ",",
      paramLabel = "AXIS",
      description =
          "Read a wide table, whose remaining headers are the nodes of AXIS. A stacked header takes"
              + " one AXIS for each row.")
  String[] across = {};

  @Option(
      names = "--ignore",
      split = ",",
      paramLabel = "COLUMN",
      description = "Columns that are not data.")
  String[] ignore = {};

  @Option(
      names = "--aggregate",
      paramLabel = "mean|sum",
      description = "Combine several rows for one cell.")
  ReadOptions.@Nullable Aggregate aggregate;

  @Option(
      names = "--shape",
      split = ",",
      paramLabel = "N",
      description = "Reshape an array, as NumPy or MATLAB would.")
  int[] shape = {};

  @Option(
      names = "--dims",
      split = ",",
      paramLabel = "NAME",
      description = "Name an array's dimensions.")
  String[] dims = {};

  @Mixin FileOptions file = new FileOptions();

  @Mixin CellOptions cells = new CellOptions();

  @Option(names = "--log", description = "Work on the logarithms of the values.")
  public boolean log;

  @Option(
      names = "--log1p",
      description = "Work on the logarithms of 1 + x, for counts and amounts with zeros.")
  public boolean log1p;

  @Option(
      names = "--standardize",
      split = ",",
      paramLabel = "AXIS",
      description = "Give each node of AXIS mean 0 and deviation 1.")
  public String[] standardize = {};

  public ReadOptions toReadOptions(Registry registry) {
    ReadOptions options =
        cells
            .addTo(file.toReadOptions(registry))
            .withAcross(across)
            .withAxes(axes)
            .withSample(sample)
            .withIgnored(ignore)
            .withShape(shape)
            .withDims(dims);
    options = value == null ? options : options.withValue(value);
    return aggregate == null ? options : options.withAggregate(aggregate);
  }

  /** Returns only the options that say how cells are read, and none on the layout. */
  public ReadOptions forInspection(Registry registry) {
    return cells.addTo(file.toReadOptions(registry));
  }

  /** Returns whether the values are to be transformed. */
  public boolean transforms() {
    return log || log1p || standardize.length > 0;
  }

  public void requireOneLogarithm() {
    Require.that(!(log && log1p), "Give --log or --log1p, not both.");
  }

  public TransformedSignals transform(Signals signals) {
    requireOneLogarithm();
    TransformedSignals transformed = TransformedSignals.identity(signals);
    if (log || log1p) {
      transformed = log ? TransformedSignals.log(signals) : TransformedSignals.log1p(signals);
    }
    for (String axis : standardize) {
      transformed = transformed.standardized(PerAxis.find("--standardize", axis, signals.axes()));
    }
    return transformed;
  }

  /** Removes the effect of the totals of an axis, or of the samples by any of their names. */
  public Signals withoutTotals(Signals counts, String holder) {
    Require.that(!log && !log1p, "--counts takes logarithms itself. Leave out --log and --log1p.");
    List<String> axes = counts.axes().stream().map(Axis::name).toList();
    if (axes.contains(holder)) {
      return Counts.perNode(counts, holder);
    }
    Require.that(
        holder.equals("sample") || holder.equals(String.join(",", sample)),
        "--counts takes 'sample' or an axis (%s), not %s.",
        Text.quoted(axes),
        Text.quoted(holder));
    return Counts.perSample(counts);
  }

  /** Returns the options that were given, for the summary. */
  public Map<String, Object> describe() {
    Map<String, Object> given = new LinkedHashMap<>();
    given.put("axes", List.of(axes));
    given.put("sample", List.of(sample));
    given.put("value", Stream.ofNullable(value).toList());
    given.put("across", List.of(across));
    given.put(
        "aggregate",
        Stream.ofNullable(aggregate).map(how -> how.name().toLowerCase(Locale.ROOT)).toList());
    given.put("variable", Stream.ofNullable(file.variable).toList());
    given.put("sheet", Stream.ofNullable(file.sheet).toList());
    given.put("shape", Arrays.stream(shape).boxed().toList());
    given.put("dims", List.of(dims));
    given.put("missing", List.of(cells.missing));
    given.put("standardize", List.of(standardize));
    given.values().removeIf(List.of()::equals);
    given.put("log", log);
    if (log1p) {
      given.put("log1p", true);
    }
    if (cells.noHeader) {
      given.put("no-header", true);
    }
    if (cells.dropFlags) {
      given.put("drop-flags", true);
    }
    return given;
  }
}
