package org.productgraph.io.internal.result;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.productgraph.Factor;
import org.productgraph.format.FactorWriter;
import org.productgraph.graph.Partition;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.Labels;
import org.productgraph.io.internal.Markup;
import org.productgraph.plugin.internal.BuiltIn;

/** GraphML in which each node's id is its label. */
public final class GraphMlWriter extends BuiltIn implements FactorWriter {
  private static final String HEAD =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
      <key id="label" for="node" attr.name="label" attr.type="string"/>
      <key id="component" for="node" attr.name="component" attr.type="int"/>
      <key id="weight" for="edge" attr.name="weight" attr.type="double"/>
      """;
  private static final String KEY =
      """
      <key id="%1$s" for="edge" attr.name="%1$s" attr.type="%2$s"/>
      """;

  public GraphMlWriter() {
    super("graphml", "AXIS.graphml: for Gephi, NetworkX and JGraphT");
  }

  @Override
  public Optional<String> suffix(Factor factor) {
    return Optional.of("graphml");
  }

  @Override
  public void write(Factor factor, Writer out) throws IOException {
    List<String> ids = factor.axis().labels().stream().map(Markup::escape).toList();
    Partition components = factor.laplacian().components();
    List<SignedEdges.Column> extra = SignedEdges.furtherColumns(factor);
    out.write(HEAD);
    for (SignedEdges.Column column : extra) {
      out.write(Text.format(KEY, column.name(), column.whole() ? "int" : "double"));
    }
    out.write("<graph edgedefault=\"undirected\">\n");
    for (int node = 0; node < ids.size(); node++) {
      out.append("<node id=\"")
          .append(ids.get(node))
          .append("\"><data key=\"label\">")
          .append(ids.get(node));
      out.append("</data><data key=\"component\">")
          .append(Integer.toString(components.label(node)))
          .append("</data></node>\n");
    }
    SignedEdges.forEach(
        factor,
        (i, j, weight) -> {
          out.append("<edge source=\"")
              .append(ids.get(i))
              .append("\" target=\"")
              .append(ids.get(j));
          out.append("\"><data key=\"weight\">").append(Labels.exact(weight));
          for (SignedEdges.Column column : extra) {
            out.append("</data><data key=\"").append(column.name()).append("\">");
            out.append(column.text(i, j));
          }
          out.append("</data></edge>\n");
        });
    out.write("</graph>\n</graphml>\n");
  }
}
