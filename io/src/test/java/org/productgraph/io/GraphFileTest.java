package org.productgraph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;

class GraphFileTest {
  private static final SparseLaplacian PATH =
      SparseLaplacian.builder(3).add(0, 1, 2).add(1, 2, 0.5).build();

  @TempDir Path folder;

  private Path file(String lines) throws IOException {
    return Files.writeString(folder.resolve("graph"), lines.replace('/', '\n'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "source,target,weight/0,1,2/2,1,0.5",
        "Weight;Target;Source/2;1;0/0,5;2;1",
        "from,to,w/1,2,2/2,1,2/2,3,0.5/3,3,9",
        "# a comment/0 1 2.0/1  2 5e-1",
        "%%MatrixMarket matrix coordinate real symmetric/% note/3 3 2/2 1 2/3 2 .5",
        "%%MatrixMarket matrix coordinate real general/3 3 4/2 1 2/1 2 2/3 2 .5/2 3 .5",
        "%%MatrixMarket matrix coordinate real hermitian/%/3 3 2/2 1 2.0e+00/3 2 5E-1",
        "%%MatrixMarket matrix array real symmetric/3 3/2/-2/0/2.5/-.5/.5"
      })
  void readsEveryFormOfOneGraph(String lines) throws IOException {
    assertThat(GraphFile.read(file(lines), 3, ReadOptions.defaults())).isEqualTo(PATH);
  }

  @Test
  void readsLabelsAndDenseMatrices() throws IOException {
    assertThat(
            GraphFile.read(
                file("b,a,2/b,'=c,0.5"),
                Axis.of("x", List.of("a", "b", "=c")),
                ReadOptions.defaults()))
        .isEqualTo(PATH);
    Path npy =
        Files.write(
            folder.resolve("l.npy"), Fixtures.npy("<f8", false, "3, 3", PATH.toDense().data));
    assertThat(GraphFile.read(npy, 3, ReadOptions.defaults())).isEqualTo(PATH);
    assertThatThrownBy(
            () ->
                GraphFile.read(
                    file("a,z"), Axis.of("x", List.of("a", "b")), ReadOptions.defaults()))
        .hasMessageContaining("Line 1 has the node 'z'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,1,2/1,0,3/1,2,1 | not symmetric: lines 1 and 2",
        "0,1,2/1,2,-1 | Line 2 has a negative weight",
        "0,1,2/1,7,1 | multiply to 3 nodes",
        "%%MatrixMarket matrix coordinate real skew-symmetric/3 3 1/2 1 2 | skew-symmetric",
        "%%MatrixMarket matrix coordinate complex hermitian/3 3 1/2 1 2 0 | Only real matrices",
        "0,1,2 | The highest node is 1",
        "%%MatrixMarket matrix coordinate real general/3 3 1/2 1 2 | not symmetric",
        "%%MatrixMarket matrix coordinate real symmetric/3 3 2/2 1 2/3 1 -1 | a negative weight",
        "%%MatrixMarket matrix coordinate real symmetric/3 3 1/2 1 -2 | does not add up to zero",
        "%%MatrixMarket matrix coordinate real symmetric/4 4 1/2 1 2 | The matrix has 4 nodes",
        "%%MatrixMarket matrix coordinate real symmetric/3 3 2/2 1 2 | cut short"
      })
  void refusesWhatIsNoGraphOfThisSize(String lines, String message) {
    assertThatThrownBy(() -> GraphFile.read(file(lines), 3, ReadOptions.defaults()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void takesNeitherAnIndexNorAMisspeltEdgeForAHeader() {
    Axis axis = Axis.of("s", List.of("A", "B", "C"));
    assertThatThrownBy(() -> GraphFile.read(file(",from,to/0,A,B"), axis, ReadOptions.defaults()))
        .hasMessageContaining("index");
    assertThatThrownBy(() -> GraphFile.read(file("x,y/B,C"), axis, ReadOptions.defaults()))
        .hasMessageContaining("'x'");
  }

  @Test
  void passesOverATitleAboveAHeaderOnly() throws IOException {
    Axis axis = Axis.of("s", List.of("A", "B"));
    assertThat(
            GraphFile.read(file("Roads//source,target/A,B"), axis, ReadOptions.defaults()).edges())
        .hasSize(1);
    assertThatThrownBy(() -> GraphFile.read(file("A/A,B/A,B"), axis, ReadOptions.defaults()))
        .hasMessageContaining("Line 1");
  }
}
