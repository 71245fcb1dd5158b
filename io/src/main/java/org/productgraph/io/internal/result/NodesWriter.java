package org.productgraph.io.internal.result;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.productgraph.Factor;
import org.productgraph.format.FactorWriter;
import org.productgraph.graph.Partition;
import org.productgraph.io.internal.CsvOutput;
import org.productgraph.plugin.internal.BuiltIn;

/** One row per node, in node order. */
public final class NodesWriter extends BuiltIn implements FactorWriter {
  public NodesWriter() {
    super("nodes", "AXIS.nodes.csv: id, degree, component, and any embedding and confidence");
  }

  @Override
  public Optional<String> suffix(Factor factor) {
    return Optional.of("nodes.csv");
  }

  @Override
  public void write(Factor factor, Writer out) throws IOException {
    double[] degrees = factor.laplacian().degrees();
    Partition components = factor.laplacian().components();
    Partition clusters = factor.clusters();
    boolean distinct = !clusters.equals(components);
    double[][] embedding = factor.embedding().orElse(new double[degrees.length][0]);
    out.write("id,degree,component");
    for (int k = 1; k <= embedding[0].length; k++) {
      out.write(",embedding" + k);
    }
    Optional<double[]> confidence = factor.confidence();
    out.write(distinct ? ",cluster" : "");
    out.write(confidence.isPresent() ? ",confidence\n" : "\n");
    CsvOutput csv = new CsvOutput(out);
    for (int node = 0; node < degrees.length; node++) {
      List<String> row = new ArrayList<>(List.of(factor.axis().label(node)));
      row.add(Double.toString(degrees[node]));
      row.add(Integer.toString(components.label(node)));
      Arrays.stream(embedding[node]).mapToObj(Double::toString).forEach(row::add);
      if (distinct) {
        row.add(Integer.toString(clusters.label(node)));
      }
      if (confidence.isPresent()) {
        row.add(Double.toString(confidence.get()[node]));
      }
      csv.row(row);
    }
  }
}
