package org.productgraph.io.internal.formats.tenx;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.productgraph.format.StoredArray;
import org.productgraph.format.Variable;
import org.productgraph.internal.Require;
import org.productgraph.io.internal.Failures;
import org.productgraph.io.internal.FolderReader;
import org.productgraph.io.internal.InputFile;
import org.productgraph.io.internal.formats.CompressedRows;
import org.productgraph.io.internal.formats.RowMajorReader;
import org.productgraph.io.internal.formats.StoredText;
import org.productgraph.io.internal.formats.Variables;
import org.productgraph.io.internal.graph.MatrixMarket;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.internal.BuiltIn;
import org.productgraph.run.InvalidInputException;

/**
 * A folder with matrix.mtx, barcodes.tsv and features.tsv, which was once genes.tsv. They may be
 * gzipped, and may all have one prefix, as they do in public archives.
 */
public final class TenxFolderReader extends BuiltIn implements RowMajorReader, FolderReader {
  private static final Pattern MATRIX = Pattern.compile("([^.].*|)matrix\\.mtx(\\.gz)?");

  public TenxFolderReader() {
    super("10x", "a folder of counts from 10x Genomics");
  }

  /** Returns the matrix, the barcodes and the features. */
  @Override
  public List<Path> members(Path folder) throws IOException {
    List<String> prefixes;
    try (Stream<Path> entries = Files.list(folder)) {
      prefixes =
          entries
              .map(entry -> MATRIX.matcher(entry.getFileName().toString()))
              .filter(Matcher::matches)
              .map(name -> name.group(1))
              .distinct()
              .toList();
    }
    if (prefixes.isEmpty()) {
      return List.of();
    }
    Require.that(
        prefixes.size() == 1,
        "This folder has %d matrices of 10x Genomics. Give each a folder of its own.",
        prefixes.size());
    String prefix = prefixes.get(0);
    return List.of(
        member(folder, prefix + "matrix.mtx"),
        member(folder, prefix + "barcodes.tsv"),
        member(folder, prefix + "features.tsv", prefix + "genes.tsv"));
  }

  private static Path member(Path folder, String... names) {
    return Stream.of(names)
        .flatMap(name -> Stream.of(name, name + ".gz"))
        .map(folder::resolve)
        .filter(Files::isRegularFile)
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "This folder has a matrix of 10x Genomics, but lacks " + names[0] + "."));
  }

  @Override
  public List<Variable> variables(Path folder) throws IOException {
    List<Path> members = members(folder);
    return onlyMatrix(rows(members.get(1)).size(), rows(members.get(2)).size());
  }

  private static List<Variable> onlyMatrix(int... shape) {
    return List.of(Variable.of("matrix", "sparse counts", shape));
  }

  @Override
  public StoredArray open(Path folder, Arguments arguments) throws IOException {
    List<Path> members = members(folder);
    List<String> barcodes = rows(members.get(1)).stream().map(row -> row.get(0)).toList();
    // A feature has an id, and then usually a name and a kind.
    List<List<String>> features = rows(members.get(2));
    Require.that(
        !features.stream().allMatch(row -> row.size() == 1 && row.get(0).matches(".+[,;].+")),
        "%s must have tabs between its columns, not commas or semicolons.",
        members.get(2).getFileName());
    List<String> genes =
        features.stream().map(row -> row.get(Math.min(1, row.size() - 1))).toList();
    List<String> kinds = features.stream().flatMap(row -> row.stream().skip(2).limit(1)).toList();
    int[] shape = {barcodes.size(), genes.size()};
    StoredArray counts =
        Failures.reading(
            members.get(0).getFileName().toString(), () -> counts(members.get(0), shape));
    return TenxMatrix.of(
        counts, barcodes, genes, kinds, new Variables(onlyMatrix(shape), arguments));
  }

  private static List<List<String>> rows(Path path) {
    return Failures.reading(
        path.getFileName().toString(),
        () -> {
          try (InputFile file = InputFile.open(path)) {
            return StoredText.decode(ByteBuffer.wrap(Files.readAllBytes(file.plain())))
                .lines()
                .filter(line -> !line.isBlank())
                // R puts quotes around the labels.
                .map(line -> List.of(line.replace("\"", "").split("\t", -1)))
                .toList();
          }
        });
  }

  private static StoredArray counts(Path path, int[] shape) throws IOException {
    try (InputFile file = InputFile.open(path)) {
      return CompressedRows.of(
          shape,
          cells -> readTransposed(file.plain(), shape, cells),
          DoubleUnaryOperator.identity());
    }
  }

  private static void readTransposed(Path file, int[] shape, CompressedRows.Visitor cells) {
    try {
      boolean symmetric =
          MatrixMarket.read(
              file,
              (rows, columns) -> TenxMatrix.requireShape(rows, columns, shape[1], shape[0]),
              (gene, cell, count) -> cells.visit(cell, gene, count));
      Require.that(
          !symmetric, "The matrix is stored as a symmetric one. Save it as a general one.");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
