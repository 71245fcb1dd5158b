package org.productgraph.io.internal.graph;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.productgraph.format.TableReader;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.PairList;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.Labels;
import org.productgraph.io.internal.table.Header;
import org.productgraph.io.internal.table.IntColumn;
import org.productgraph.io.internal.table.NumberColumn;
import org.productgraph.io.internal.table.Row;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.plugin.Arguments;
import org.productgraph.run.InvalidInputException;

/**
 * A table of edges: two nodes and, if there is a third column, a weight. A header is optional. An
 * edge may be listed once, or once in each direction with the same weight.
 */
public final class EdgeList {
  private static final Pattern USUAL_TITLE =
      Pattern.compile("from|src|start|u|i|(node|id|vertex)[_ ]?[1a]", Pattern.CASE_INSENSITIVE);

  private final NodeNames nodes;
  private final NumberColumn weights = new NumberColumn(List.of());

  /**
   * The rows in which the first node is the lower, and the others; their values are row numbers.
   */
  private PairList forward = new PairList();

  private PairList backward = new PairList();
  private final IntColumn lines = new IntColumn();
  private int[] columns = {0, 1, 2};
  private long firstTitle;
  private boolean started;
  private boolean weighted;
  private int delimiter;
  private int lowest = Integer.MAX_VALUE;
  private int highest = -1;

  private EdgeList(NodeNames nodes) {
    this.nodes = nodes;
  }

  public static SparseLaplacian read(
      Path file, TableReader reader, Arguments arguments, NodeNames nodes, ReadOptions options)
      throws IOException {
    EdgeList list = new EdgeList(nodes);
    reader.read(
        file,
        arguments,
        Row.sink(list::accept, character -> list.delimiter = character, note -> {}));
    list.weights.settle(options, list.delimiter);
    return list.graph();
  }

  private void accept(Row row) {
    if (!started && readsAsHeader(row)) {
      return;
    }
    row.requireKnown(columns[0]);
    row.requireKnown(columns[1]);
    int first = nodes.require(row.text(columns[0]), row.line());
    int second = nodes.require(row.text(columns[1]), row.line());
    lowest = Math.min(lowest, Math.min(first, second));
    highest = Math.max(highest, Math.max(first, second));
    // A loop adds the same to a degree and to the adjacency's diagonal, so a Laplacian has none.
    if (first != second) {
      (first < second ? forward : backward).add(first, second, lines.size());
      lines.add((int) row.line());
      if (weighted) {
        weights.add(row, columns[2], "weight");
      }
    }
  }

  private boolean readsAsHeader(Row row) {
    if (row.text(0).startsWith("#") && nodes.find(row.text(0)) < 0) {
      return true;
    }
    if (row.width() < 2) {
      firstTitle = firstTitle == 0 ? row.line() : firstTitle;
      return true;
    }
    started = true;
    Header header = Header.of(row);
    if (header.has("source") && header.has("target")) {
      weighted = header.has("weight");
      Require.that(
          weighted || row.width() == 2,
          "Beside source and target there is no column named weight. Rename it, or remove the"
              + " further columns.");
      columns =
          new int[] {
            header.indexOf("source"),
            header.indexOf("target"),
            weighted ? header.indexOf("weight") : 2
          };
      firstTitle = 0;
      return true;
    }
    requireNoTitle();
    Require.that(
        row.width() <= 3,
        "Line %d has %d cells, but an edge list has source, target and, optionally, weight. Save a"
            + " matrix as .mtx, .npy or .mat.",
        row.line(),
        row.width());
    Require.that(
        !row.text(0).isEmpty(),
        "The first column on line %d has no name, like an index. Remove it, or name the columns"
            + " source and target.",
        row.line());
    weighted = row.width() == 3;
    // Two unknown words above labelled nodes may as well be a misspelt edge.
    boolean titles = weighted || nodes.areNumbers() || USUAL_TITLE.matcher(row.text(0)).matches();
    return titles
        && Stream.of(row.text(0), row.text(1))
            .allMatch(cell -> nodes.find(cell) < 0 && !Labels.isNumber(cell))
        && !Labels.isNumber(row.text(2));
  }

  /** A lone cell is a title only above a header; elsewhere it may be a damaged edge. */
  private void requireNoTitle() {
    Require.that(
        firstTitle == 0,
        "Line %d is not an edge: an edge list has the columns source, target and, optionally,"
            + " weight.",
        firstTitle);
  }

  private SparseLaplacian graph() {
    requireNoTitle();
    int size = nodes.size();
    int base = highest == size ? 1 : 0;
    Require.that(
        lowest >= base,
        "The nodes run from 0 to %,d, but the sizes multiply to %,d. Check `the size given to"
            + " GraphFile.read`.",
        highest,
        size);
    if (nodes.areNumbers()) {
      Require.that(highest >= 0, "The file lists no edge.");
      Require.that(
          highest >= size - 1,
          "The highest node is %,d, but the sizes multiply to %,d nodes. Check `the size given to"
              + " GraphFile.read`; if the last node has no edge, list it as a loop (%d,%d,0).",
          highest,
          size,
          size - 1,
          size - 1);
    }
    forward = forward.sorted(size + 1, this::repeated);
    backward = backward.sorted(size + 1, this::repeated);
    SparseLaplacian.Builder builder = SparseLaplacian.builder(size);
    forward.merge(
        backward,
        -1,
        (i, j, one, other) -> {
          double weight = weight(one >= 0 ? one : other);
          if (one >= 0 && other >= 0 && !MatrixEntries.agree(weight, weight(other))) {
            throw new InvalidInputException(
                Text.format(
                    "The graph is not symmetric: lines %d and %d give %s and %s different weights.",
                    line(one), line(other), nodes.label(i), nodes.label(j)));
          }
          builder.add(i - base, j - base, weight);
        });
    forward = new PairList();
    backward = forward;
    return builder.build();
  }

  private double repeated(double first, double second) {
    Require.that(
        weight(first) == weight(second),
        "Lines %d and %d give the same edge different weights.",
        line(first),
        line(second));
    return first;
  }

  private int line(double row) {
    return lines.get((int) row);
  }

  private double weight(double row) {
    double weight = weighted ? weights.get((int) row) : 1;
    if (!(weight >= 0)) {
      throw new InvalidInputException(
          Text.format(
              weight < 0
                  ? "Line %d has a negative weight; a graph's weights are zero or more."
                  : "Line %d has no weight.",
              line(row)));
    }
    return weight;
  }
}
