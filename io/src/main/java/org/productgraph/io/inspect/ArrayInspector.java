package org.productgraph.io.inspect;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.productgraph.format.ArrayReader;
import org.productgraph.format.StoredArray;
import org.productgraph.format.Variable;
import org.productgraph.graph.CellOrder;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.InputFile;
import org.productgraph.io.internal.array.ArrayLayout;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;

/** Inspects a file of arrays. */
final class ArrayInspector {
  /** Other variables than the chosen one are read until they have had this many values. */
  private static final double MOST_OTHER_VALUES = 5e7;

  private static final Pattern REPEATS =
      Pattern.compile(
          "(?i)t|.*time.*|date|day|year|step|sample|trial|run|epoch|record|obs|coordinate");

  private final InputFile file;
  private final ArrayReader reader;
  private final List<String> notes = new ArrayList<>();

  ArrayInspector(InputFile file, ArrayReader reader) {
    this.file = file;
    this.reader = reader;
  }

  /** The finite values of an array, and the infinities that it has. */
  private record Content(ValueRange range, Set<Double> infinities, long length) {
    static Content of(StoredArray array) {
      Content content = new Content(new ValueRange(), new TreeSet<>(), array.length());
      double[] run = new double[1 << 14];
      for (long first = 0; first < content.length; first += run.length) {
        Execution.checkInterrupted();
        int count = (int) Math.min(run.length, content.length - first);
        array.read(first, run, 0, count);
        for (int k = 0; k < count; k++) {
          if (Double.isFinite(run[k])) {
            content.range.add(run[k]);
          } else if (Double.isInfinite(run[k])) {
            content.infinities.add(run[k]);
          }
        }
      }
      return content;
    }

    Inspection.Field field(String name, String type) {
      return new Inspection.Field(
          name,
          type,
          OptionalLong.of(range.count()),
          OptionalLong.of(length - range.count()),
          range.toString());
    }
  }

  Inspection inspect(ReadOptions given) throws IOException {
    List<Variable> variables = reader.variables(file.plain());
    ReadOptions options = withVariable(given, variables);
    try (StoredArray array = open(options)) {
      Content content = Content.of(array);
      Require.that(
          content.range().count() > 0 || content.length() == 0,
          "The array holds nothing but gaps.");
      options = GapCodes.add(options, GapCodes.among(content.range().suspects(), notes::add));
      if (!content.infinities().isEmpty()) {
        notes.add("Some values are infinite. They are taken for gaps.");
        options =
            GapCodes.add(
                options, content.infinities().stream().map(x -> x > 0 ? "inf" : "-inf").toList());
      }
      options = withSamples(options, array);
      ArrayLayout layout = new ArrayLayout(file.name(), array, reader.convention(), options);
      notes.addAll(layout.notes());
      Roles.doubt(layout).ifPresent(notes::add);
      return new Inspection(
          reader.name(),
          describe(array),
          variables.isEmpty()
              ? List.of(content.field("array", Text.sizes(array.shape())))
              : fields(variables, array.variable().orElse(""), content, given),
          notes,
          options,
          layout.axes(),
          layout.samples());
    }
  }

  private StoredArray open(ReadOptions options) throws IOException {
    return reader.open(file.plain(), file.reader(options).arguments());
  }

  /**
   * Takes the largest variable that is more than a vector, and of those with one size the first
   * that can hold fractions.
   */
  private ReadOptions withVariable(ReadOptions options, List<Variable> variables)
      throws IOException {
    List<Variable> arrays = variables.stream().filter(v -> v.readable() && v.size() > 1).toList();
    if (options.readerArguments().containsKey("variable")
        || arrays.size() < 2
        || hasOwnChoice(options)) {
      return options;
    }
    Variable largest =
        Collections.max(
            arrays,
            Comparator.<Variable, Boolean>comparing(
                    v -> v.shape().stream().filter(size -> size > 1).count() > 1)
                .thenComparingDouble(Variable::size)
                .thenComparing(v -> v.type().matches(".*(float|double|single).*")));
    notes.add(
        Text.format(
            "The largest array, %s, was taken. Name another with `withReaderArgument(\"variable\","
                + " ...)`.",
            largest.name()));
    return options.withReaderArgument("variable", largest.name());
  }

  /** A file that names its dimensions also says which variable is the data, if it opens unasked. */
  private boolean hasOwnChoice(ReadOptions options) throws IOException {
    try (StoredArray array = open(options)) {
      return !array.dimensions().isEmpty();
    } catch (InvalidInputException e) {
      return false;
    }
  }

  private List<Inspection.Field> fields(
      List<Variable> variables, String chosen, Content content, ReadOptions options) {
    List<Inspection.Field> fields = new ArrayList<>();
    double read = 0;
    for (Variable variable : variables) {
      String sizes = Text.sizes(variable.shape().stream().mapToInt(Integer::intValue).toArray());
      String type = sizes.isEmpty() ? variable.type() : variable.type() + ", " + sizes;
      if (variable.name().equals(chosen)) {
        fields.add(content.field(chosen, type));
      } else if (variable.readable() && read + variable.size() <= MOST_OTHER_VALUES) {
        read += variable.size();
        fields.add(other(variable.name(), type, options));
      } else {
        fields.add(unread(variable.name(), type, variable.readable() ? "" : "cannot be read"));
      }
    }
    return fields;
  }

  private Inspection.Field other(String name, String type, ReadOptions options) {
    try (StoredArray array = open(options.withReaderArgument("variable", name))) {
      return Content.of(array).field(name, type);
    } catch (IOException | UncheckedIOException | InvalidInputException e) {
      notes.add(Text.format("The variable %s cannot be read. %s", name, e.getMessage()));
      return unread(name, type, "cannot be read");
    }
  }

  private static Inspection.Field unread(String name, String type, String why) {
    return new Inspection.Field(name, type, OptionalLong.empty(), OptionalLong.empty(), why);
  }

  private static String describe(StoredArray array) {
    String sizes =
        array.dimensions().isEmpty()
            ? Text.sizes(array.shape())
            : array.dimensions().stream()
                .map(axis -> Text.format("%s (%,d)", axis.name(), axis.size()))
                .collect(Collectors.joining(" x "));
    return array.variable().map(name -> "The variable " + name).orElse("The array")
        + " is "
        + sizes
        + ".";
  }

  /** Names the dimension of the samples, so that the user sees how to pick another. */
  private ReadOptions withSamples(ReadOptions options, StoredArray array) {
    int[] sizes = array.shape();
    List<String> names = array.dimensions().stream().map(Axis::name).toList();
    int[] longer = IntStream.range(0, sizes.length).filter(d -> sizes[d] > 1).toArray();
    int sample = sampleDimension(sizes, longer, names);
    if (!names.isEmpty()) {
      return sample < 0
          ? (sizes.length > 2 ? options.withSample("none") : options)
          : options.withSample(names.get(sample));
    }
    ReadOptions squeezed =
        longer.length == sizes.length || longer.length == 0
            ? options
            : options.withShape(Arrays.stream(longer).map(d -> sizes[d]).toArray());
    if (sample < 0) {
      return squeezed;
    }
    List<String> dims = new ArrayList<>();
    int axis = 0;
    for (int d : longer) {
      dims.add(d == sample ? "sample" : "axis" + ++axis);
    }
    notes.add(
        "The file does not say which dimension holds the repeats, so that is a guess. To change it,"
            + " or to name the axes, edit `withDims`.");
    return squeezed.withDims(dims.toArray(String[]::new)).withSample("sample");
  }

  private int sampleDimension(int[] sizes, int[] longer, List<String> names) {
    if (longer.length < 2) {
      return -1;
    }
    for (int d : names.isEmpty() ? new int[0] : longer) {
      if (REPEATS.matcher(names.get(d)).matches()) {
        return d;
      }
    }
    if (longer.length > 2) {
      return longer[reader.convention() == CellOrder.LAST_FASTEST ? 0 : longer.length - 1];
    }
    int longest = sizes[longer[0]] >= sizes[longer[1]] ? 0 : 1;
    return Roles.areRepeats(sizes[longer[longest]], sizes[longer[1 - longest]])
        ? longer[longest]
        : -1;
  }
}
