package org.productgraph.io;

import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.productgraph.format.ArrayReader;
import org.productgraph.format.FormatReader;
import org.productgraph.format.StoredArray;
import org.productgraph.format.TableReader;
import org.productgraph.graph.CellOrder;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.io.internal.Failures;
import org.productgraph.io.internal.InputFile;
import org.productgraph.io.internal.graph.EdgeList;
import org.productgraph.io.internal.graph.MatrixEntries;
import org.productgraph.io.internal.graph.MatrixMarket;
import org.productgraph.io.internal.graph.NodeNames;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.plugin.Choice;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;

/**
 * Reads a graph from an edge list, a Matrix Market file, or a square matrix in an array file. A
 * matrix may be an adjacency matrix or a Laplacian.
 *
 * <p>A list of edges takes time and memory about in proportion to its length. For a dense matrix,
 * every entry is read.
 *
 * @since 0.1.0
 */
public final class GraphFile {
  private GraphFile() {}

  /**
   * Reads a graph on the nodes of an axis. An edge list names them by label; a matrix has them in
   * the axis's order.
   *
   * @throws InvalidInputException if the file is missing, unreadable or damaged, a node is unknown,
   *     a matrix has another size, a weight is negative, or the graph is not symmetric
   * @throws CancellationException if the format's reader finds the thread interrupted
   */
  public static SparseLaplacian read(Path path, Axis nodes, ReadOptions options) {
    return read(path, nodes, options, note -> {});
  }

  /**
   * Reads a graph as {@link #read(Path, Axis, ReadOptions)} does, and passes on sentences on what
   * the user may not expect, such as which variable was read and which were skipped.
   *
   * @throws InvalidInputException as that method does
   * @throws CancellationException as that method does
   * @since 0.2.0
   */
  public static SparseLaplacian read(
      Path path, Axis nodes, ReadOptions options, Consumer<String> notes) {
    return read(path, NodeNames.of(nodes), options, notes);
  }

  /**
   * Reads a graph of this many nodes. An edge list numbers them from 0, or from 1 if it has a node
   * numbered {@code size} and none numbered 0.
   *
   * @throws InvalidInputException if the file is missing, unreadable or damaged, the graph has
   *     another size, a weight is negative, or the graph is not symmetric
   * @throws CancellationException if the format's reader finds the thread interrupted
   */
  public static SparseLaplacian read(Path path, int size, ReadOptions options) {
    return read(path, size, options, note -> {});
  }

  /**
   * Reads a graph as {@link #read(Path, int, ReadOptions)} does, and passes on sentences on what
   * the user may not expect, such as which variable was read and which were skipped.
   *
   * @throws InvalidInputException as that method does
   * @throws CancellationException as that method does
   * @since 0.2.0
   */
  public static SparseLaplacian read(
      Path path, int size, ReadOptions options, Consumer<String> notes) {
    return read(path, NodeNames.numbered(size), options, notes);
  }

  private static SparseLaplacian read(
      Path path, NodeNames nodes, ReadOptions options, Consumer<String> notes) {
    return Failures.reading(
        InputFile.nameOf(path),
        () -> {
          try (InputFile file = InputFile.open(path)) {
            Choice<FormatReader> choice = file.reader(options);
            if (file.startsWith(MatrixMarket.BANNER)) {
              return MatrixMarket.readGraph(file.plain(), nodes.size());
            }
            if (!(choice.provider() instanceof ArrayReader reader)) {
              return EdgeList.read(
                  file.plain(),
                  (TableReader) choice.provider(),
                  choice.arguments(),
                  nodes,
                  options);
            }
            MatrixEntries entries;
            try (StoredArray array = reader.open(file.plain(), choice.arguments())) {
              array.notes().forEach(notes);
              entries =
                  MatrixEntries.of(
                      array, nodes.size(), reader.convention() == CellOrder.FIRST_FASTEST ? 1 : 0);
            }
            return entries.toGraph(/* mirrored= */ false);
          }
        });
  }
}
