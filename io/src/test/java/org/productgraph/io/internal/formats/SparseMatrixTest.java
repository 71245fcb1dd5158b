package org.productgraph.io.internal.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.productgraph.format.StoredArray;
import org.productgraph.graph.CellOrder;
import org.productgraph.run.InvalidInputException;

class SparseMatrixTest {
  private static StoredArray vector(double... values) {
    return new StoredArray() {
      @Override
      public int[] shape() {
        return new int[] {values.length};
      }

      @Override
      public CellOrder order() {
        return CellOrder.LAST_FASTEST;
      }

      @Override
      public double get(long index) {
        return values[(int) index];
      }
    };
  }

  @ParameterizedTest
  @CsvSource({
    "LAST_FASTEST, true",
    "LAST_FASTEST, false",
    "FIRST_FASTEST, true",
    "FIRST_FASTEST, false"
  })
  void everyWayOfReadingGivesTheDenseMatrix(CellOrder order, boolean ascending) throws IOException {
    int[] shape = order == CellOrder.LAST_FASTEST ? new int[] {3, 4} : new int[] {4, 3};
    double[] dense = {1, 0, 0, 2, 0, 0, 0, 0, 0, 3, 4, 0};
    // Out of order, the 2 is in two parts. The last entry is a spare one.
    long[] starts = ascending ? new long[] {0, 2, 2, 4} : new long[] {0, 3, 3, 5};
    StoredArray places = ascending ? vector(0, 3, 1, 2, 99) : vector(3, 0, 3, 2, 1, 99);
    StoredArray values = ascending ? vector(1, 2, 3, 4, 99) : vector(0.5, 1, 1.5, 4, 3, 99);
    try (SparseMatrix matrix = new SparseMatrix(shape, order, starts, places, values)) {
      assertThat(IntStream.range(0, 12).mapToDouble(matrix::get).toArray()).isEqualTo(dense);
      double[] run = {7, 7, 7, 7, 7, 7, 7, 7, 7};
      matrix.read(3, run, 1, 7);
      assertThat(run).containsExactly(7, 2, 0, 0, 0, 0, 0, 3, 7);
      List<String> visited = new ArrayList<>();
      matrix.forEachNonZero((index, value) -> visited.add(index + "=" + value));
      assertThat(visited).containsExactly("0=1.0", "3=2.0", "9=3.0", "10=4.0");
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 2, 2", "1, 2, -1", "1, 2, 0.5", "1, 3, 0", "2, 1, 0"})
  void indicesThatDoNotFitAreRefused(long middle, long end, double place) {
    assertThatThrownBy(
            () ->
                new SparseMatrix(
                    new int[] {2, 2},
                    CellOrder.LAST_FASTEST,
                    new long[] {0, middle, end},
                    vector(0, place),
                    vector(1, 1)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("do not fit its shape");
  }
}
