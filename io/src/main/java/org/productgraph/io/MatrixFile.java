package org.productgraph.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.productgraph.format.ArrayReader;
import org.productgraph.format.FormatReader;
import org.productgraph.format.StoredArray;
import org.productgraph.format.TableReader;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.Failures;
import org.productgraph.io.internal.FileHash;
import org.productgraph.io.internal.InputFile;
import org.productgraph.io.internal.LabelledMatrix;
import org.productgraph.io.internal.Layout;
import org.productgraph.io.internal.array.ArrayLayout;
import org.productgraph.io.internal.table.MatrixTable;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.plugin.Choice;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;
import org.productgraph.signal.GivenMatrix;

/**
 * A square matrix between the nodes of one axis, read from a table or a numeric array.
 *
 * <pre>{@code
 * MatrixFile file = MatrixFile.read(Path.of("correlations.csv"), ReadOptions.defaults());
 * Statistics statistics = file.as(GivenMatrix.Kind.CORRELATION).statistics();
 * }</pre>
 *
 * <p>A table may have labels above its columns, beside its rows, in both places or in neither. Rows
 * are matched to columns by label, and nodes without labels are numbered from 0. The file is read
 * several times, and n nodes take about 20 n<sup>2</sup> bytes.
 *
 * @since 0.3.0
 */
public final class MatrixFile {
  private final String name;
  private final Axis axis;
  private final double[][] entries;
  private final List<String> notes = new ArrayList<>();
  private final Optional<String> variable;
  private final String sha256;

  private MatrixFile(InputFile file, ReadOptions options) throws IOException {
    name = file.name();
    Choice<FormatReader> choice = file.reader(options);
    LabelledMatrix matrix;
    if (choice.provider() instanceof ArrayReader reader) {
      try (StoredArray array = reader.open(file.plain(), choice.arguments())) {
        ReadOptions whole = options.withAxes().withSample("none");
        matrix = matrixOf(new ArrayLayout(name, array, reader.convention(), whole), array);
        notes.addAll(array.notes());
        variable = array.variable();
      }
    } else {
      TableReader reader = (TableReader) choice.provider();
      matrix =
          MatrixTable.read(
              sink -> reader.read(file.plain(), choice.arguments(), sink), options, notes::add);
      variable = Optional.empty();
    }
    axis = matrix.axis(options.values("axes").stream().findFirst().orElse("node"));
    entries = matrix.entries();
    sha256 = FileHash.sha256(file.stored().toArray(Path[]::new));
  }

  /**
   * Reads a file, or standard input for the path "-". The format is told from the content.
   *
   * @param options how to decode the file and its cells. {@link ReadOptions#withAxes withAxes}
   *     names the axis, which is otherwise "node".
   * @throws InvalidInputException if the file is missing, unreadable or damaged; if the matrix is
   *     not square, or its rows and columns have different labels; or if the options set a layout
   * @throws CancellationException if the thread is interrupted
   */
  public static MatrixFile read(Path path, ReadOptions options) {
    Layout.allowOnly(
        options,
        "a matrix between nodes",
        "It is for a file of readings.",
        "axes",
        "decimal",
        "missing",
        "no-header",
        "drop-flags");
    Require.that(
        options.values("axes").size() <= 1,
        "A matrix between nodes has one axis, so `withAxes` takes one name.");
    return Failures.reading(
        InputFile.nameOf(path),
        () -> {
          Optional<InputFile> folder = InputFile.ofFolder(path, options.registry());
          try (InputFile file = folder.isPresent() ? folder.get() : InputFile.open(path)) {
            return new MatrixFile(file, options);
          }
        });
  }

  private static LabelledMatrix matrixOf(ArrayLayout layout, StoredArray array) {
    List<Axis> sides = layout.axes();
    int size = sides.get(0).size();
    Require.that(
        sides.size() == 2 && sides.get(1).size() == size,
        "The array is not a square matrix: its shape is %s.",
        Text.sizes(array.shape()));
    LabelledMatrix.requireMemory(size, size);
    double[] cells = layout.sample(0);
    double[][] rows = new double[size][];
    Arrays.setAll(rows, row -> Arrays.copyOfRange(cells, row * size, (row + 1) * size));
    return new LabelledMatrix(sides.get(0).labels(), sides.get(1).labels(), rows);
  }

  /**
   * Returns the matrix as one of this kind.
   *
   * @throws InvalidInputException as {@link GivenMatrix#of} does
   */
  public GivenMatrix as(GivenMatrix.Kind kind) {
    return Failures.reading(name, () -> GivenMatrix.of(kind, axis, entries));
  }

  /** Returns the kind that the matrix {@linkplain GivenMatrix#kindOf looks like}, if any. */
  public Optional<GivenMatrix.Kind> likelyKind() {
    return GivenMatrix.kindOf(entries);
  }

  /** Returns the nodes, in the order of the columns. */
  public Axis axis() {
    return axis;
  }

  /** Returns sentences on what the user may not expect about the way the file was read. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Returns the name of the array that was read, if the file can hold several. */
  public Optional<String> variable() {
    return variable;
  }

  /** Returns the SHA-256 of the file's bytes, in hexadecimal. */
  public String sha256() {
    return sha256;
  }
}
