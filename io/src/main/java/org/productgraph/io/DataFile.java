package org.productgraph.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.productgraph.format.ArrayReader;
import org.productgraph.format.FormatReader;
import org.productgraph.format.StoredArray;
import org.productgraph.io.internal.Failures;
import org.productgraph.io.internal.FileHash;
import org.productgraph.io.internal.InputFile;
import org.productgraph.io.internal.InputFiles;
import org.productgraph.io.internal.Layout;
import org.productgraph.io.internal.array.ArrayLayout;
import org.productgraph.io.internal.table.TableLayout;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.Choice;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Signals;

/**
 * Reads the signals in a file, which may be a table or a numeric array. {@link ReadOptions} say
 * which columns or dimensions are the axes and the samples.
 *
 * <pre>{@code
 * ReadOptions options = ReadOptions.defaults().withAxes("station", "month").withSample("day");
 * try (DataFile data = DataFile.open(Path.of("pm25.csv"), options)) {
 *   data.notes().forEach(System.err::println);
 *   LearnedGraph graph = ProductGraphLearner.defaults().learn(data.signals());
 * }
 * }</pre>
 *
 * <p>A table is loaded when it is opened. It takes about 25 bytes per row, and 8 for each cell of
 * every sample, gaps included. An array is read as its samples are needed, where its format allows
 * that. So keep the file open while its signals are in use, and expect that damage may show only
 * then, as an {@link InvalidInputException}. Piped or compressed input is first copied to a
 * temporary file.
 *
 * @since 0.1.0
 */
public final class DataFile implements AutoCloseable {
  private final InputFiles files;
  private final Layout layout;

  private DataFile(InputFiles files, Layout layout) {
    this.files = files;
    this.layout = layout;
  }

  /**
   * Opens a file, or standard input for the path "-". The format is told from the content. A folder
   * holds the parts of one table, or a matrix of 10x Genomics.
   *
   * @throws InvalidInputException if the file is missing, unreadable or damaged; if the options do
   *     not suit it, or leave more than one way to read it; or if a table has two rows for one cell
   *     and no way to combine them was chosen
   * @throws CancellationException if the thread is interrupted
   */
  public static DataFile open(Path path, ReadOptions options) {
    return open(List.of(path), options);
  }

  /**
   * Opens tables with the same columns as one. The column "file" holds each one's name, unless they
   * have a column of that name.
   *
   * @throws InvalidInputException as {@link #open(Path, ReadOptions)} does; or if there is no path,
   *     one is repeated, or a file has other columns than the first, or is an array and not the
   *     only file
   * @throws CancellationException if the thread is interrupted
   * @since 0.2.0
   */
  public static DataFile open(List<Path> paths, ReadOptions options) {
    InputFiles files = InputFiles.open(paths, options.registry());
    try {
      Choice<FormatReader> choice = files.reader(options);
      if (files.all().size() == 1 && choice.provider() instanceof ArrayReader reader) {
        return new DataFile(
            files,
            Failures.reading(
                files.name(),
                () -> arrayLayout(files.first(), reader, choice.arguments(), options)));
      }
      return new DataFile(files, new TableLayout(files, options));
    } catch (RuntimeException e) {
      files.close();
      throw e;
    }
  }

  private static Layout arrayLayout(
      InputFile file, ArrayReader reader, Arguments arguments, ReadOptions options)
      throws IOException {
    StoredArray array = reader.open(file.plain(), arguments);
    try {
      return new ArrayLayout(file.name(), array, reader.convention(), options);
    } catch (RuntimeException e) {
      array.close();
      throw e;
    }
  }

  /** Returns the signals. */
  public Signals signals() {
    return layout.signals();
  }

  /**
   * Returns the label of a sample under each column or dimension that tells the samples apart. If
   * the file has none, it is the sample's number under "sample".
   *
   * @throws IndexOutOfBoundsException if there is no such sample
   * @since 0.3.0
   */
  public Map<String, String> sampleLabels(int sample) {
    Map<String, String> labels =
        layout.sampleLabels(Objects.checkIndex(sample, signals().samples()));
    return labels.isEmpty() ? Map.of("sample", Integer.toString(sample)) : labels;
  }

  /** Returns sentences on what the user may not expect about the way the file was read. */
  public List<String> notes() {
    return layout.notes();
  }

  /**
   * Returns the name of the array that was read, if the file can hold several.
   *
   * @since 0.2.0
   */
  public Optional<String> variable() {
    return layout.variable();
  }

  /**
   * Reads the file once more, and returns the SHA-256 of its bytes in hexadecimal. Several files
   * are taken end to end.
   *
   * @throws InvalidInputException if a file can no longer be read
   */
  public String sha256() {
    return FileHash.sha256(
        files.all().stream().flatMap(file -> file.stored().stream()).toArray(Path[]::new));
  }

  Layout layout() {
    return layout;
  }

  /**
   * Releases the file, and deletes any temporary copy of it.
   *
   * @throws InvalidInputException if the file cannot be closed
   */
  @Override
  public void close() {
    Failures.reading(
        files.name(),
        () -> {
          try (files) {
            layout.close();
          }
          return this;
        });
  }
}
