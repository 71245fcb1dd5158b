package org.productgraph.io.internal.formats.numpy;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.productgraph.format.StoredArray;
import org.productgraph.format.Variable;
import org.productgraph.graph.CellOrder;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Require;
import org.productgraph.io.internal.formats.CompressedRows;
import org.productgraph.io.internal.formats.OpenArrays;
import org.productgraph.io.internal.formats.SparseMatrix;

/**
 * The matrix in an archive that scipy.sparse.save_npz wrote. Compressed rows and columns are
 * streamed; coordinates, blocks and diagonals are loaded.
 */
final class SciPySparse {
  /** The matrix has no name in the file. */
  private static final String NAME = "matrix";

  private final NpzArchive archive;
  private final String format;
  private final List<String> parts;
  private final int[] shape;

  private SciPySparse(NpzArchive archive, String format, List<String> parts) throws IOException {
    this.archive = archive;
    this.format = format;
    this.parts = parts;
    try (StoredArray sizes = integers("shape")) {
      // NumPy allows 64 dimensions.
      require(sizes.length() <= 64);
      shape = new int[(int) sizes.length()];
      for (int d = 0; d < shape.length; d++) {
        require(sizes.get(d) >= 0);
        Require.that(
            sizes.get(d) <= Memory.LONGEST_ARRAY,
            "The sparse matrix has a dimension of %,.0f; the limit is %,d. Save a part of it.",
            sizes.get(d),
            Memory.LONGEST_ARRAY);
        shape[d] = (int) sizes.get(d);
      }
    }
  }

  /** Returns the sparse matrix, if the archive has all the members of one. */
  static Optional<SciPySparse> in(NpzArchive archive) throws IOException {
    String format = archive.word("format");
    List<String> indices =
        switch (format) {
          case "csr", "csc", "bsr" -> List.of("indices", "indptr");
          case "coo" ->
              archive.has("coords") && !archive.has("row")
                  ? List.of("coords")
                  : List.of("row", "col");
          case "dia" -> List.of("offsets");
          default -> List.of();
        };
    List<String> parts =
        Stream.concat(Stream.of("format", "shape", "data"), indices.stream()).toList();
    if (indices.isEmpty() || !parts.stream().allMatch(archive::has) || archive.has(NAME)) {
      return Optional.empty();
    }
    return Optional.of(new SciPySparse(archive, format, parts));
  }

  /** Lists the matrix, and any members that are no part of it. */
  List<Variable> variables() throws IOException {
    Variable data = archive.member("data");
    String type = "sparse " + data.type();
    Variable matrix =
        data.readable() && shape.length == 2
            ? Variable.of(NAME, type, shape)
            : Variable.skipped(NAME, type, shape);
    Stream<Variable> others =
        archive.members().stream()
            .filter(member -> !parts.contains(member.name()) && !member.name().equals("_is_array"));
    return Stream.concat(Stream.of(matrix), others).toList();
  }

  StoredArray open() throws IOException {
    try (OpenArrays open = new OpenArrays()) {
      StoredArray data = open.add(archive.open("data"));
      if (format.equals("csr") || format.equals("csc")) {
        CellOrder order = format.equals("csr") ? CellOrder.LAST_FASTEST : CellOrder.FIRST_FASTEST;
        StoredArray matrix =
            new SparseMatrix(shape, order, starts(), open.add(integers("indices")), data);
        open.keep();
        return matrix;
      }
      CompressedRows.Entries entries =
          switch (format) {
            case "coo" -> coordinates(data, open);
            case "bsr" -> blocks(data, open.add(integers("indices")), starts());
            default -> diagonals(data, open.add(integers("offsets")));
          };
      return CompressedRows.of(shape, entries, data::asStored);
    }
  }

  private static void require(boolean consistent) {
    Require.that(
        consistent,
        "The parts of the sparse matrix do not fit each other, so the file is damaged. Save it"
            + " again.");
  }

  private StoredArray integers(String name) throws IOException {
    require(archive.member(name).type().contains("int"));
    return archive.open(name);
  }

  private long[] starts() throws IOException {
    try (StoredArray stored = integers("indptr")) {
      return CompressedRows.starts(stored);
    }
  }

  /** The indices are two vectors, or the two rows of one array. */
  private CompressedRows.Entries coordinates(StoredArray data, OpenArrays open) throws IOException {
    long count = data.length();
    if (parts.contains("coords")) {
      StoredArray both = open.add(integers("coords"));
      require(both.shape().length == 2 && both.shape()[0] == 2 && both.shape()[1] == count);
      long[] strides = both.order().strides(both.shape());
      return visitor -> {
        for (long k = 0; k < count; k++) {
          long at = k * strides[1];
          visitor.visit((long) both.get(at), (long) both.get(at + strides[0]), data.get(k));
        }
      };
    }
    StoredArray rows = open.add(integers("row"));
    StoredArray columns = open.add(integers("col"));
    require(rows.length() == count && columns.length() == count);
    return visitor -> {
      for (long k = 0; k < count; k++) {
        visitor.visit((long) rows.get(k), (long) columns.get(k), data.get(k));
      }
    };
  }

  /** The blocks are dense, and are indexed as the entries of compressed rows are. */
  private CompressedRows.Entries blocks(StoredArray data, StoredArray columns, long[] starts) {
    int[] sizes = data.shape();
    require(sizes.length == 3 && sizes[1] > 0 && (starts.length - 1L) * sizes[1] == shape[0]);
    require(starts[0] == 0 && starts[starts.length - 1] <= Math.min(sizes[0], columns.length()));
    require(IntStream.range(1, starts.length).allMatch(k -> starts[k - 1] <= starts[k]));
    long[] strides = data.order().strides(sizes);
    return visitor -> {
      for (int row = 0; row < shape[0]; row++) {
        int band = row / sizes[1];
        for (long block = starts[band]; block < starts[band + 1]; block++) {
          long first = block * strides[0] + (row % sizes[1]) * strides[1];
          long left = (long) (columns.get(block) * sizes[2]);
          for (int k = 0; k < sizes[2]; k++) {
            visitor.visit(row, left + k, data.get(first + k * strides[2]));
          }
        }
      }
    };
  }

  /** Entry (d, j) belongs to column j, on the diagonal that lies offsets[d] above the main one. */
  private CompressedRows.Entries diagonals(StoredArray data, StoredArray offsets) {
    int[] sizes = data.shape();
    require(sizes.length == 2 && sizes[0] == offsets.length());
    long[] strides = data.order().strides(sizes);
    return visitor -> {
      for (int column = 0; column < Math.min(sizes[1], shape[1]); column++) {
        for (int d = 0; d < sizes[0]; d++) {
          double row = column - offsets.get(d);
          if (row >= 0 && row < shape[0]) {
            visitor.visit((long) row, column, data.get(d * strides[0] + column * strides[1]));
          }
        }
      }
    };
  }
}
