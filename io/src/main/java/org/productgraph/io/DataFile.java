package org.productgraph.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.productgraph.format.ArrayReader;
import org.productgraph.format.FormatReader;
import org.productgraph.format.StoredArray;
import org.productgraph.format.TableReader;
import org.productgraph.io.internal.Failures;
import org.productgraph.io.internal.FileHash;
import org.productgraph.io.internal.InputFile;
import org.productgraph.io.internal.Layout;
import org.productgraph.io.internal.array.ArrayLayout;
import org.productgraph.io.internal.table.TableLayout;
import org.productgraph.io.options.ReadOptions;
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
  private final InputFile file;
  private final Layout layout;

  private DataFile(InputFile file, Layout layout) {
    this.file = file;
    this.layout = layout;
  }

  /**
   * Opens a file, or standard input for the path "-". The format is told from the content.
   *
   * @throws InvalidInputException if the file cannot be read, or could be read in more than one way
   */
  public static DataFile open(Path path, ReadOptions options) {
    return Failures.reading(
        InputFile.nameOf(path),
        () -> {
          InputFile file = InputFile.open(path);
          try {
            return new DataFile(file, layout(file, options));
          } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
          }
        });
  }

  private static Layout layout(InputFile file, ReadOptions options) throws IOException {
    Choice<FormatReader> choice = file.reader(options);
    if (!(choice.provider() instanceof ArrayReader reader)) {
      return new TableLayout(
          file, new Choice<>((TableReader) choice.provider(), choice.arguments()), options);
    }
    StoredArray array = reader.open(file.plain(), choice.arguments());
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

  /** Reads the file once more, and returns the SHA-256 of its bytes in hexadecimal. */
  public String sha256() {
    return FileHash.sha256(file.stored());
  }

  Layout layout() {
    return layout;
  }

  @Override
  public void close() {
    Failures.reading(
        file.name(),
        () -> {
          try (file) {
            layout.close();
          }
          return this;
        });
  }
}
