package org.productgraph.io.internal.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.productgraph.format.FormatReader;
import org.productgraph.format.TableReader;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.io.internal.Failures;
import org.productgraph.io.internal.InputFile;
import org.productgraph.io.internal.graph.NodeNames;
import org.productgraph.io.internal.table.Header;
import org.productgraph.io.internal.table.NumberColumn;
import org.productgraph.io.internal.table.Row;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.plugin.Choice;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;

/**
 * Where to draw the nodes of an axis; NaN for a node that the file does not place.
 *
 * @param x to the right
 * @param y upwards
 */
@SuppressWarnings("ArrayRecordComponent")
public record Positions(double[] x, double[] y) {
  /**
   * Reads a table of a label and two numbers. Columns named x and y, or longitude and latitude, may
   * stand anywhere after the label; degrees are projected so that distances are about right.
   */
  public static Positions read(Path path, Axis axis, ReadOptions options) {
    return Failures.reading(
        path.toString(),
        () -> {
          try (InputFile file = InputFile.open(path)) {
            Choice<FormatReader> choice = file.reader(options);
            Require.that(
                choice.provider() instanceof TableReader,
                "Positions must be a table: a label, x and y.");
            Rows rows = new Rows(NodeNames.of(axis));
            ((TableReader) choice.provider())
                .read(
                    file.plain(),
                    choice.arguments(),
                    Row.sink(rows::accept, delimiter -> rows.delimiter = delimiter, note -> {}));
            Require.that(
                !rows.nodes.isEmpty(),
                "No row starts with a node of axis '%s'. Its nodes are %s.",
                axis.name(),
                Text.quoted(axis.labels()));
            return rows.positions(options);
          }
        });
  }

  private static final class Rows {
    final NodeNames names;
    final List<Integer> nodes = new ArrayList<>();
    final NumberColumn numbers = new NumberColumn(List.of());
    int[] columns = {1, 2};
    boolean degrees;
    int delimiter;

    Rows(NodeNames names) {
      this.names = names;
    }

    void accept(Row row) {
      int node = names.find(row.text(0));
      if (node >= 0) {
        nodes.add(node);
        numbers.add(row, columns[0], "x");
        numbers.add(row, columns[1], "y");
      } else if (nodes.isEmpty()) {
        Header header = Header.of(row);
        for (String[] pair :
            new String[][] {
              {"x", "y"}, {"lon", "lat"}, {"lng", "lat"}, {"long", "lat"}, {"longitude", "latitude"}
            }) {
          if (header.has(pair[0]) && header.has(pair[1])) {
            columns = new int[] {header.indexOf(pair[0]), header.indexOf(pair[1])};
            degrees = !pair[0].equals("x");
          }
        }
      }
    }

    Positions positions(ReadOptions options) {
      numbers.settle(options, delimiter);
      double[] x = Vectors.filled(names.size(), Double.NaN);
      double[] y = x.clone();
      for (int k = 0; k < nodes.size(); k++) {
        if (!Double.isNaN(numbers.get(2 * k) + numbers.get(2 * k + 1))) {
          x[nodes.get(k)] = numbers.get(2 * k);
          y[nodes.get(k)] = numbers.get(2 * k + 1);
        }
      }
      double middle =
          Arrays.stream(y)
              .filter(Double::isFinite)
              .average()
              .orElseThrow(
                  () -> new InvalidInputException("No row has both an x and a y after its label."));
      return new Positions(degrees ? Vectors.scale(x, Math.cos(Math.toRadians(middle))) : x, y);
    }
  }
}
