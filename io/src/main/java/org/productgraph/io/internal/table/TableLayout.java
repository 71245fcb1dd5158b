package org.productgraph.io.internal.table;

import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.productgraph.io.internal.Failures;
import org.productgraph.io.internal.InputFiles;
import org.productgraph.io.internal.Layout;
import org.productgraph.io.internal.TextBuffer;
import org.productgraph.io.options.Completion;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Signals;

/** A long or wide table, read into memory as signals. */
public final class TableLayout implements Layout {
  private final TableSource source;
  private final TableRequest request;
  private final Set<String> notes = new LinkedHashSet<>();
  private final TableColumns table;
  private final Grid grid;
  private final TableSignals signals;

  /** Reads the files. Every message starts with the name of the file at fault, or of all. */
  public TableLayout(InputFiles files, ReadOptions options) {
    source = Failures.reading(files.name(), () -> new TableSource(files, options));
    request = source.request();
    List<TableColumns> found = new ArrayList<>();
    int delimiter =
        source.read(
            top -> {
              found.add(columns(top, options));
              return found.get(0)::add;
            },
            notes::add);
    table = found.get(0);
    grid =
        Failures.reading(
            files.name(),
            () -> {
              table.settle(options, delimiter, notes::add);
              return new Grid(table, request, options);
            });
    signals =
        Failures.reading(
            files.name(), () -> new TableSignals(table, grid, options.values("aggregate")));
    for (int k = 0; k < grid.dimensions.size(); k++) {
      Grid.Dimension key = grid.dimensions.get(k);
      key.nodes()
          .nearDuplicates(key.key().name(), k < grid.axes.size() ? "nodes" : "values")
          .ifPresent(notes::add);
      key.nodes().total(key.key().name()).ifPresent(notes::add);
    }
    grid.jitter.map(Jitter::warning).ifPresent(notes::add);
  }

  private TableColumns columns(TableTop top, ReadOptions options) {
    if (request.axes().isEmpty()) {
      throw new AxesMissing(top.header());
    }
    top.doubt().raise(top.header(), notes::add);
    return new TableColumns(top.header(), request, options);
  }

  @Override
  public Signals signals() {
    return signals;
  }

  @Override
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Returns the rounding that would bring the rows' times together, if they need one. */
  public Optional<Jitter> jitter() {
    return grid.jitter;
  }

  @Override
  public Map<String, String> sampleLabels(int sample) {
    int[] nodes = grid.nodes(sample, 0);
    Map<String, String> labels = new LinkedHashMap<>();
    for (int d = grid.axes.size(); d < nodes.length; d++) {
      Grid.Dimension key = grid.dimensions.get(d);
      labels.put(key.key().name(), key.nodes().labels().get(nodes[d]));
    }
    return labels;
  }

  @Override
  public void writeCompleted(Completion completion, Output output) {
    output.write(
        "completed.csv",
        stream -> {
          Writer out = new TextBuffer(stream);
          CompletedTable copy = new CompletedTable(table, grid, signals, completion, out);
          try {
            source.read(top -> copy::copyRow, note -> {});
          } catch (InvalidInputException e) {
            // A full disk is no fault of the input.
            copy.rethrowFailedWrite();
            throw e;
          }
          copy.addAbsentRows();
          out.flush();
        });
  }
}
