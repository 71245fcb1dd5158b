package org.productgraph.io.inspect;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import org.productgraph.format.ArrayReader;
import org.productgraph.format.FormatReader;
import org.productgraph.io.internal.Failures;
import org.productgraph.io.internal.InputFiles;
import org.productgraph.io.internal.Layout;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.plugin.Choice;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;

/**
 * A first look at a file whose layout you do not know: what it holds, what is suspicious about it,
 * and options with which it can be read.
 *
 * <pre>{@code
 * Path file = Path.of("pm25.csv");
 * ReadOptions options = Inspection.of(List.of(file), ReadOptions.defaults()).suggestion();
 * try (DataFile data = DataFile.open(file, options)) {
 *   LearnedGraph graph = ProductGraphLearner.defaults().withMethod("auto").learn(data.signals());
 * }
 * }</pre>
 *
 * @param format the name of the reader, such as "csv"
 * @param layout a sentence on how the data is laid out
 * @param fields the columns of a table, or the variables of a file of arrays
 * @param notes sentences on what is suspicious, and on what was guessed
 * @param suggestion options with which the file has been opened; which axes are of interest is a
 *     guess
 * @param axes the axes that the suggestion gives
 * @param samples the number of samples that it gives
 * @since 0.2.0
 */
public record Inspection(
    String format,
    String layout,
    List<Field> fields,
    List<String> notes,
    ReadOptions suggestion,
    List<Axis> axes,
    int samples) {
  /**
   * A column or a variable.
   *
   * @param name its name
   * @param type such as "text", "date", "number" or "float32, 40 x 12"
   * @param values how many cells it has that are not gaps; empty if it was not read
   * @param gaps how many gaps it has; empty if it was not read
   * @param content its range, or its first labels
   * @since 0.2.0
   */
  public record Field(
      String name, String type, OptionalLong values, OptionalLong gaps, String content) {}

  /** Copies the lists. */
  public Inspection {
    fields = List.copyOf(fields);
    notes = List.copyOf(notes);
    axes = List.copyOf(axes);
  }

  /**
   * Inspects a file, or tables with the same columns. It reads them two or three times, and needs
   * the memory that opening them does.
   *
   * @param options what is known already about decoding, such as the variable or markers of gaps;
   *     nothing on the layout
   * @throws InvalidInputException if there is no path, a file is missing or cannot be read in any
   *     way, or the options set a layout
   * @throws CancellationException if the thread is interrupted
   */
  public static Inspection of(List<Path> paths, ReadOptions options) {
    Layout.allowOnly(
        options,
        "an inspection",
        "It finds the layout by itself.",
        "decimal",
        "date-order",
        "missing",
        "no-header",
        "drop-flags");
    try (InputFiles files = InputFiles.open(paths, options.registry())) {
      Choice<FormatReader> choice = files.reader(options);
      if (files.all().size() == 1 && choice.provider() instanceof ArrayReader reader) {
        return Failures.reading(
            files.name(), () -> new ArrayInspector(files.first(), reader).inspect(options));
      }
      return new TableInspector(files, choice.provider().name()).inspect(options);
    }
  }
}
