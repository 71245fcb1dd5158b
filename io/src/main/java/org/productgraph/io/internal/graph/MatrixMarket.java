package org.productgraph.io.internal.graph;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.NoSuchElementException;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.PairList;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.run.InvalidInputException;

/** Reads real Matrix Market files: coordinate or array, general or symmetric. */
public final class MatrixMarket {
  public static final String BANNER = "%%MatrixMarket";

  private static final Pattern KINDS =
      Pattern.compile(
          "%%MatrixMarket\\s+matrix\\s+(coordinate|array)\\s+"
              + "(real|double|integer|unsigned-integer|pattern)\\s+(general|symmetric|hermitian)\\s*",
          Pattern.CASE_INSENSITIVE);

  private final BufferedReader in;
  private long line = 1;

  private MatrixMarket(BufferedReader in) {
    this.in = in;
  }

  /** Throws unless a matrix has the numbers of rows and columns that are expected of it. */
  @FunctionalInterface
  public interface ShapeCheck {
    void accept(long rows, long columns);
  }

  public static SparseLaplacian readGraph(Path file, int size) throws IOException {
    MatrixEntries matrix = new MatrixEntries(size, 1);
    boolean symmetric = read(file, size, matrix::add);
    return matrix.toGraph(symmetric);
  }

  /**
   * Passes on the stored entries, with rows and columns counted from 0, and returns whether they
   * are one triangle of a symmetric matrix.
   */
  public static boolean read(Path file, int size, PairList.Visitor entries) throws IOException {
    return read(file, (rows, columns) -> MatrixEntries.checkShape(rows, columns, size), entries);
  }

  /** Does the same for a matrix that need not be square. */
  public static boolean read(Path file, ShapeCheck check, PairList.Visitor entries)
      throws IOException {
    try (BufferedReader in = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
      String banner = String.valueOf(in.readLine());
      Matcher kind = KINDS.matcher(banner);
      Require.that(
          kind.matches(),
          "Only real matrices, general or symmetric, can be graphs, not %s. Save the weights as"
              + " one.",
          Text.quoted(banner));
      // A real matrix that is Hermitian is symmetric.
      boolean symmetric = !kind.group(3).equalsIgnoreCase("general");
      MatrixMarket parser = new MatrixMarket(in);
      if (kind.group(1).equalsIgnoreCase("array")) {
        parser.readArray(check, symmetric, entries);
      } else {
        parser.readCoordinates(check, kind.group(2).equalsIgnoreCase("pattern"), entries);
      }
      Require.that(
          parser.nextLine() == null,
          "Line %d is beyond the entries that the header promises.",
          parser.line);
      return symmetric;
    }
  }

  private void readArray(ShapeCheck check, boolean symmetric, PairList.Visitor entries)
      throws IOException {
    double[] shape = numbers(2);
    check.accept((long) shape[0], (long) shape[1]);
    for (int column = 0; column < shape[1]; column++) {
      for (int row = symmetric ? column : 0; row < shape[0]; row++) {
        entries.visit(row, column, numbers(1)[0]);
      }
    }
  }

  private void readCoordinates(ShapeCheck check, boolean pattern, PairList.Visitor entries)
      throws IOException {
    double[] shape = numbers(3);
    check.accept((long) shape[0], (long) shape[1]);
    for (long k = 0; k < (long) shape[2]; k++) {
      double[] entry = numbers(pattern ? 2 : 3);
      int row = (int) entry[0];
      int column = (int) entry[1];
      if (row != entry[0]
          || column != entry[1]
          || Math.min(row, column) < 1
          || row > shape[0]
          || column > shape[1]) {
        throw new InvalidInputException(
            Text.format(
                "Line %d has a row or column outside 1 to %.0f.",
                line, row < 1 || row > shape[0] ? shape[0] : shape[1]));
      }
      entries.visit(row - 1, column - 1, pattern ? 1 : entry[2]);
    }
  }

  private @Nullable String nextLine() throws IOException {
    String text;
    do {
      text = in.readLine();
      line++;
    } while (text != null && (text.isBlank() || text.startsWith("%")));
    return text;
  }

  private double[] numbers(int count) throws IOException {
    String text = nextLine();
    if (text == null) {
      throw new InvalidInputException(
          "The header promises more entries than the file has. It is cut short; save or copy it"
              + " again.");
    }
    StringTokenizer words = new StringTokenizer(text);
    double[] numbers = new double[count];
    try {
      for (int k = 0; k < count; k++) {
        numbers[k] = JavaDoubleParser.parseDouble(words.nextToken());
      }
    } catch (NumberFormatException | NoSuchElementException e) {
      throw new InvalidInputException(
          Text.format(
              "Line %d should have %s: %s.", line, Text.count(count, "number"), Text.quoted(text)),
          e);
    }
    return numbers;
  }
}
