package org.productgraph.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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
 * The signals in a file. Tables are loaded; arrays are streamed where their format allows it, so
 * keep it open while its signals are in use.
 *
 * <pre>{@code
 * ReadOptions options = ReadOptions.defaults().withAxes("station", "month").withSample("day");
 * try (DataFile data = DataFile.open(Path.of("pm25.csv"), options)) {
 *   LearnedGraph graph = ProductGraphLearner.defaults().learn(data.signals());
 * }
 * }</pre>
 */
public final class DataFile implements AutoCloseable {
  private final InputFiles files;
  private final Layout layout;

  private DataFile(InputFiles files, Layout layout) {
    this.files = files;
    this.layout = layout;
  }

  /**
   * Opens a file, or standard input for the path "-". The format is told from the content.
   *
   * @throws InvalidInputException if the file cannot be read, or could be read in more than one way
   */
  public static DataFile open(Path path, ReadOptions options) {
    return open(List.of(path), options);
  }

  /**
   * Opens tables with the same columns as one. The column "file" holds each one's name, unless they
   * have a column of that name.
   *
   * @throws InvalidInputException if a file cannot be read, has other columns than the first, or is
   *     an array and not the only file
   * @since 0.2.0
   */
  public static DataFile open(List<Path> paths, ReadOptions options) {
    InputFiles files = InputFiles.open(paths);
    try {
      Choice<FormatReader> choice = files.reader(options);
      if (paths.size() == 1 && choice.provider() instanceof ArrayReader reader) {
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
   */
  public String sha256() {
    return FileHash.sha256(files.all().stream().map(InputFile::stored).toArray(Path[]::new));
  }

  Layout layout() {
    return layout;
  }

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
