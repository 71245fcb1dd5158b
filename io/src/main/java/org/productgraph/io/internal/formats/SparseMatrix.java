package org.productgraph.io.internal.formats;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.productgraph.format.StoredArray;
import org.productgraph.graph.CellOrder;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Require;

/**
 * A matrix stored as compressed rows or columns, here called lines. The entries stay where they are
 * stored, which may be a file. Those of a line may come in any order, and repeats add up; looking
 * up single values then takes a sorted copy in a temporary file.
 */
public final class SparseMatrix implements StoredArray {
  private final int[] shape;
  private final CellOrder order;
  private final int lineLength;
  private final long[] starts;
  private final StoredArray places;
  private final StoredArray values;
  private final boolean ascending;

  /** Each entry's place and value, by place within each line; made when it is first needed. */
  private volatile @Nullable StoredArray sorted;

  /**
   * Checks the structure. The matrix closes {@code places} and {@code values}; if it is refused,
   * the caller does.
   *
   * @param order {@code LAST_FASTEST} for compressed rows, and {@code FIRST_FASTEST} for columns
   * @param starts where each line begins among the entries, and where the last ends
   * @param places each entry's position in its line; there may be spare ones at the end
   */
  public SparseMatrix(
      int[] shape, CellOrder order, long[] starts, StoredArray places, StoredArray values) {
    Require.that(
        shape.length == 2, "A sparse array must have two dimensions, not %d.", shape.length);
    this.shape = shape.clone();
    this.order = order;
    this.starts = starts;
    this.places = places;
    this.values = values;
    boolean rows = order == CellOrder.LAST_FASTEST;
    lineLength = shape[rows ? 1 : 0];
    int lines = shape[rows ? 0 : 1];
    require(lines >= 0 && lineLength >= 0 && starts.length == lines + 1L && starts[0] == 0);
    require(starts[lines] <= Math.min(places.length(), values.length()));
    for (int line = 0; line < lines; line++) {
      require(starts[line] <= starts[line + 1]);
    }
    long longest =
        IntStream.range(0, lines).mapToLong(k -> starts[k + 1] - starts[k]).max().orElse(0);
    require(longest <= Memory.LONGEST_ARRAY);
    // A line's places, values and sorting keys take eight bytes each.
    Memory.require(24.0 * longest, "One row or column of the sparse matrix", "");
    ascending = checkPlaces();
  }

  private static void require(boolean consistent) {
    Require.that(
        consistent,
        "The indices of the sparse matrix do not fit its shape, so the file is damaged. Save it"
            + " again.");
  }

  /** Returns whether the places ascend within each line. */
  private boolean checkPlaces() {
    boolean inOrder = true;
    for (int line = 0; line + 1 < starts.length; line++) {
      double last = -1;
      for (double place : entries(places, line)) {
        require(place >= 0 && place < lineLength && place == Math.rint(place));
        inOrder &= place > last;
        last = place;
      }
    }
    return inOrder;
  }

  private double[] entries(StoredArray all, int line) {
    double[] entries = new double[Math.toIntExact(starts[line + 1] - starts[line])];
    all.read(starts[line], entries, 0, entries.length);
    return entries;
  }

  @Override
  public int[] shape() {
    return shape.clone();
  }

  @Override
  public CellOrder order() {
    return order;
  }

  @Override
  public double get(long index) {
    int line = (int) (index / lineLength);
    int place = (int) (index % lineLength);
    long low = starts[line];
    long high = starts[line + 1];
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (sortedPlace(middle) < place) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    double sum = 0;
    for (long at = low; at < starts[line + 1] && sortedPlace(at) == place; at++) {
      sum += ascending ? values.get(at) : sorted().get(2 * at + 1);
    }
    return sum;
  }

  private double sortedPlace(long entry) {
    return ascending ? places.get(entry) : sorted().get(2 * entry);
  }

  private StoredArray sorted() {
    StoredArray copy = sorted;
    return copy == null ? sort() : copy;
  }

  private synchronized StoredArray sort() {
    StoredArray copy = sorted;
    if (copy != null) {
      return copy;
    }
    long entries = starts[starts.length - 1];
    Require.that(
        entries <= Memory.LONGEST_ARRAY,
        "The sparse matrix has %,d entries out of order. Save it with sorted indices.",
        entries);
    int[] pairs = {(int) entries, 2};
    try {
      copy = RawArray.unpacked(NumberType.DOUBLE, CellOrder.LAST_FASTEST, pairs, this::writeSorted);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    sorted = copy;
    return copy;
  }

  private void writeSorted(FileChannel file) throws IOException {
    DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file)));
    for (int line = 0; line + 1 < starts.length; line++) {
      double[] linePlaces = entries(places, line);
      double[] lineValues = entries(values, line);
      // A key has the entry's place in its upper half, and its number in the lower.
      long[] keys = new long[linePlaces.length];
      Arrays.setAll(keys, k -> (long) linePlaces[k] << 32 | k);
      Arrays.sort(keys);
      for (long key : keys) {
        out.writeDouble(linePlaces[(int) key]);
        out.writeDouble(lineValues[(int) key]);
      }
    }
    out.flush();
  }

  @Override
  public void read(long index, double[] into, int offset, int count) {
    Arrays.fill(into, offset, offset + count, 0);
    if (count == 0) {
      return;
    }
    for (long line = index / lineLength; line * lineLength < index + count; line++) {
      double[] linePlaces = entries(places, (int) line);
      double[] lineValues = entries(values, (int) line);
      for (int k = 0; k < linePlaces.length; k++) {
        long at = line * lineLength + (long) linePlaces[k] - index;
        if (at >= 0 && at < count) {
          into[offset + (int) at] += lineValues[k];
        }
      }
    }
  }

  @Override
  public void forEachNonZero(EntryVisitor visitor) {
    for (int line = 0; line + 1 < starts.length; line++) {
      double[] linePlaces = entries(places, line);
      double[] lineValues = entries(values, line);
      Map<Long, Double> sums = new TreeMap<>();
      for (int k = 0; k < linePlaces.length; k++) {
        sums.merge((long) line * lineLength + (long) linePlaces[k], lineValues[k], Double::sum);
      }
      sums.values().removeIf(sum -> sum == 0);
      sums.forEach(visitor::visit);
    }
  }

  @Override
  public double asStored(double value) {
    return values.asStored(value);
  }

  @Override
  public void close() throws IOException {
    try (places;
        values) {
      StoredArray copy = sorted;
      if (copy != null) {
        copy.close();
      }
    }
  }
}
