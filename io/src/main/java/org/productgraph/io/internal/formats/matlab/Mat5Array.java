package org.productgraph.io.internal.formats.matlab;

import java.io.IOException;
import java.util.Arrays;
import org.productgraph.format.StoredArray;
import org.productgraph.graph.CellOrder;
import org.productgraph.io.internal.formats.CompressedRows;
import org.productgraph.io.internal.formats.NumberType;
import org.productgraph.io.internal.formats.OpenArrays;
import org.productgraph.io.internal.formats.RawArray;
import org.productgraph.io.internal.formats.SparseMatrix;

/**
 * Where a MATLAB file of version 5 to 7 keeps an array of real numbers.
 *
 * @param variable the byte of the file at which its variable begins
 * @param data the position in that variable of its first element of numbers
 * @param end the position at which the array ends
 * @param shape the sizes of its dimensions
 * @param sparse whether it is stored as compressed columns
 * @param logical whether its values are true and false
 */
@SuppressWarnings("ArrayRecordComponent")
record Mat5Array(long variable, long data, long end, int[] shape, boolean sparse, boolean logical) {
  /** Opens the values where they lie, or in temporary files if they are compressed. */
  StoredArray open(Mat5File file) throws IOException {
    try (Mat5Stream in = file.variableAt(variable);
        OpenArrays open = new OpenArrays()) {
      in.skipTo(data);
      StoredArray array = sparse ? openSparse(file, in, open) : open.add(openDense(file, in));
      in.finish();
      open.keep();
      return array;
    }
  }

  private StoredArray openDense(Mat5File file, Mat5Stream in) throws IOException {
    Mat5Stream.Tag tag = in.tag();
    NumberType type = in.numberType(tag);
    double bytes = Arrays.stream(shape).asDoubleStream().reduce(type.bytes(), (a, b) -> a * b);
    if (bytes != (double) tag.bytes()) {
      throw new IOException("the sizes of an array do not fit its values");
    }
    return values(file, in, tag, type, shape);
  }

  private StoredArray openSparse(Mat5File file, Mat5Stream in, OpenArrays open) throws IOException {
    StoredArray rows = open.add(indices(file, in));
    long[] starts;
    try (StoredArray columns = indices(file, in)) {
      starts = CompressedRows.starts(columns);
    }
    Mat5Stream.Tag tag = in.tag();
    NumberType type = in.numberType(tag);
    // MATLAB stores a byte for each logical entry, under a tag that says double.
    long entries = starts.length == 0 ? 0 : starts[starts.length - 1];
    if (logical && (tag.bytes() == rows.length() || tag.bytes() < entries * type.bytes())) {
      type = new NumberType('b', 1, file.order());
    }
    StoredArray values = open.add(vector(file, in, tag, type));
    return new SparseMatrix(shape, CellOrder.FIRST_FASTEST, starts, rows, values);
  }

  private StoredArray indices(Mat5File file, Mat5Stream in) throws IOException {
    Mat5Stream.Tag tag = in.tag();
    NumberType type = in.numberType(tag);
    if (type.kind() == 'f') {
      throw new IOException("the indices of a sparse matrix are not whole numbers");
    }
    return vector(file, in, tag, type);
  }

  private StoredArray vector(Mat5File file, Mat5Stream in, Mat5Stream.Tag tag, NumberType type)
      throws IOException {
    return values(file, in, tag, type, new int[] {Math.toIntExact(tag.bytes() / type.bytes())});
  }

  /** Opens the data of the element whose tag has just been read, and moves past it. */
  private StoredArray values(
      Mat5File file, Mat5Stream in, Mat5Stream.Tag tag, NumberType type, int[] sizes)
      throws IOException {
    long start = in.position();
    if (start + tag.bytes() > end) {
      throw new IOException("the values of an array lie outside it");
    }
    // Some writers leave out the padding of an array's last element.
    long next = tag.end() < end ? tag.end() : start + tag.bytes();
    if (!in.isCompressed()) {
      in.skipTo(next);
      return new RawArray(file.path(), start, type, CellOrder.FIRST_FASTEST, sizes);
    }
    return RawArray.unpacked(
        type,
        CellOrder.FIRST_FASTEST,
        sizes,
        out -> {
          in.copy(tag.bytes(), out);
          in.skipTo(next);
        });
  }
}
