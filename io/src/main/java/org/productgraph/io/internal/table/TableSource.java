package org.productgraph.io.internal.table;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.productgraph.io.internal.Failures;
import org.productgraph.io.internal.InputFile;
import org.productgraph.io.internal.InputFiles;
import org.productgraph.io.options.ReadOptions;

/** The rows of one file, or of several with the same columns, as one table. */
public final class TableSource {
  private final InputFiles files;
  private final TableRequest request;
  private final ReadOptions options;

  public TableSource(InputFiles files, ReadOptions options) {
    this.files = files;
    this.options = options;
    request = TableRequest.of(options);
  }

  TableRequest request() {
    return request;
  }

  /**
   * Reads all rows, and returns the first file's delimiter, or 0 if its format has none.
   *
   * @param body is told the header, once, and returns what takes the rows
   */
  public int read(Function<TableTop, Consumer<Row>> body, Consumer<String> notes) {
    JoinedRows joined = new JoinedRows(request, files.all().size() > 1, body, notes);
    List<String> names = files.shortNames();
    int[] delimiters = new int[names.size()];
    for (int k = 0; k < names.size(); k++) {
      InputFile file = files.all().get(k);
      String name = names.get(k);
      Map<String, String> partitions = files.partitions(k);
      TableScan scan =
          new TableScan(
              request.without(partitions.keySet()),
              top -> joined.open(name, partitions, top),
              notes);
      delimiters[k] = Failures.reading(file.name(), () -> scan.read(file, options));
    }
    joined.finish();
    return delimiters[0];
  }
}
