package org.productgraph.io.internal.result;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.productgraph.Factor;
import org.productgraph.format.FactorWriter;
import org.productgraph.io.internal.CsvOutput;
import org.productgraph.io.internal.Labels;
import org.productgraph.plugin.internal.BuiltIn;
import org.productgraph.signal.Axis;

/** Each edge once, by label. */
public final class EdgesWriter extends BuiltIn implements FactorWriter {
  public EdgesWriter() {
    super("edges", "AXIS.edges.csv: source, target, weight, and any stability and sign");
  }

  @Override
  public Optional<String> suffix(Factor factor) {
    return Optional.of("edges.csv");
  }

  /**
   * For a signed estimate the weight is minus the entry of the precision matrix, as in a Laplacian.
   */
  @Override
  public void write(Factor factor, Writer out) throws IOException {
    Axis axis = factor.axis();
    List<SignedEdges.Column> extra = SignedEdges.furtherColumns(factor);
    CsvOutput csv = new CsvOutput(out);
    csv.row(
        Stream.concat(
                Stream.of("source", "target", "weight"),
                extra.stream().map(SignedEdges.Column::name))
            .toList());
    SignedEdges.forEach(
        factor,
        (i, j, weight) -> {
          List<String> row =
              new ArrayList<>(List.of(axis.label(i), axis.label(j), Labels.exact(weight)));
          extra.forEach(column -> row.add(column.text(i, j)));
          csv.row(row);
        });
  }
}
