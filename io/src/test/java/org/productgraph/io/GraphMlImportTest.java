package org.productgraph.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jgrapht.nio.graphml.GraphMLImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.signal.Axis;

/** The manual's way of reading GraphML with JGraphT. */
class GraphMlImportTest {
  @TempDir Path folder;

  @Test
  void labelsWithSpacesAreRead() throws IOException {
    Axis cities = Axis.of("station", List.of("New York", "São Paulo", "7 & <8>"));
    SparseLaplacian chain = SparseLaplacian.builder(3).add(0, 1, 0.25).add(1, 2, 2).build();
    ResultDirectory.write(LearnedGraph.of("given", List.of(Factor.fixed(cities, chain))), folder);
    File file = folder.resolve("station.graphml").toFile();

    Graph<String, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    GraphMLImporter<String, DefaultWeightedEdge> importer = new GraphMLImporter<>();
    importer.setSchemaValidation(false);
    importer.setVertexFactory(id -> id);
    importer.importGraph(graph, file);

    assertThat(graph.vertexSet()).containsExactlyElementsOf(cities.labels());
    assertThat(graph.getEdgeWeight(graph.getEdge("New York", "São Paulo"))).isEqualTo(0.25);
    String shown =
        Files.readString(Path.of("../docs/results.md"))
            .split("```java\n", -1)[1]
            .split("```", -1)[0];
    assertThat(
            Files.readString(Path.of("src/test/java/org/productgraph/io/GraphMlImportTest.java")))
        .containsIgnoringWhitespaces(shown);
  }
}
