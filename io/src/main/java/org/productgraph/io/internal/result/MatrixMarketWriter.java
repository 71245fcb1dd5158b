package org.productgraph.io.internal.result;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import java.util.stream.IntStream;
import org.productgraph.Factor;
import org.productgraph.format.FactorWriter;
import org.productgraph.io.internal.Labels;
import org.productgraph.plugin.internal.BuiltIn;

/** The lower triangle of the Laplacian or, under its own name, of a signed precision matrix. */
public final class MatrixMarketWriter extends BuiltIn implements FactorWriter {
  public MatrixMarketWriter() {
    super("mtx", "AXIS.laplacian.mtx or AXIS.precision.mtx: Matrix Market, for SciPy and MATLAB");
  }

  @Override
  public Optional<String> suffix(Factor factor) {
    return Optional.of(factor.precision().isPresent() ? "precision.mtx" : "laplacian.mtx");
  }

  @Override
  public void write(Factor factor, Writer out) throws IOException {
    int n = factor.axis().size();
    double[] diagonal =
        factor
            .precision()
            .map(matrix -> IntStream.range(0, n).mapToDouble(i -> matrix.get(i, i)).toArray())
            .orElseGet(factor.laplacian()::degrees);
    out.write("%%MatrixMarket matrix coordinate real symmetric\n");
    out.write(n + " " + n + " " + (n + factor.laplacian().edgeCount()) + "\n");
    for (int i = 0; i < n; i++) {
      entry(out, i, i, diagonal[i]);
    }
    SignedEdges.forEach(factor, (i, j, weight) -> entry(out, j, i, -weight));
  }

  private static void entry(Writer out, int row, int column, double value) throws IOException {
    out.append(Integer.toString(row + 1))
        .append(' ')
        .append(Integer.toString(column + 1))
        .append(' ')
        .append(Labels.exact(value))
        .append('\n');
  }
}
