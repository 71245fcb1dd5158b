package org.productgraph.io.internal.table;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.productgraph.format.TableReader;
import org.productgraph.io.internal.Bounds;
import org.productgraph.io.internal.InputFile;
import org.productgraph.io.internal.Layout;
import org.productgraph.io.internal.TextBuffer;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.plugin.Choice;
import org.productgraph.signal.Signals;

/** A long or wide table, read into memory as signals. */
public final class TableLayout implements Layout {
  private final InputFile file;
  private final Choice<TableReader> reader;
  private final TableRequest request;
  private final List<String> notes = new ArrayList<>();
  private final TableColumns table;
  private final Grid grid;
  private final TableSignals signals;

  public TableLayout(InputFile file, Choice<TableReader> reader, ReadOptions options)
      throws IOException {
    this.file = file;
    this.reader = reader;
    request = TableRequest.of(options);
    List<TableColumns> found = new ArrayList<>();
    TableScan scan =
        new TableScan(
            request,
            header -> {
              found.add(new TableColumns(header, request, options));
              return found.get(0)::add;
            });

    reader
        .provider()
        .read(
            file.plain(),
            reader.arguments(),
            Row.sink(scan::accept, scan::separatedBy, notes::add));
    scan.finish();
    table = found.get(0);
    table.settle(options, scan.delimiter(), notes::add);
    grid = new Grid(table, request, options);
    signals = new TableSignals(table, grid, options.values("aggregate"));
    for (int k = 0; k < grid.dimensions.size(); k++) {
      Grid.Dimension key = grid.dimensions.get(k);
      key.nodes()
          .nearDuplicates(key.key().name(), k < grid.axes.size() ? "nodes" : "values")
          .ifPresent(notes::add);
    }
  }

  @Override
  public Signals signals() {
    return signals;
  }

  @Override
  public List<String> notes() {
    return List.copyOf(notes);
  }

  @Override
  public void writeCompleted(Signals completed, Optional<Bounds> bounds, Output output) {
    output.write(
        "completed.csv",
        stream -> {
          Writer out = new TextBuffer(stream);
          CompletedTable copy =
              new CompletedTable(
                  table, grid, signals, completed, bounds, request.across().isPresent(), out);
          TableScan scan = new TableScan(request, header -> copy::copyRow);
          reader
              .provider()
              .read(
                  file.plain(),
                  reader.arguments(),
                  Row.sink(scan::accept, delimiter -> {}, note -> {}));
          copy.addAbsentRows();
          out.flush();
        });
  }
}
