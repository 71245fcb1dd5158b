package org.productgraph.io.internal.table;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.productgraph.format.FormatReader;
import org.productgraph.format.TableReader;
import org.productgraph.io.internal.Failures;
import org.productgraph.io.internal.InputFile;
import org.productgraph.io.internal.InputFiles;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.plugin.Choice;
import org.productgraph.run.InvalidInputException;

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
      TableScan scan = new TableScan(request, top -> joined.open(name, top), notes);
      delimiters[k] = Failures.reading(file.name(), () -> read(file, scan, notes));
    }
    joined.finish();
    return delimiters[0];
  }

  private int read(InputFile file, TableScan scan, Consumer<String> notes) throws IOException {
    Choice<FormatReader> choice = file.reader(options);
    if (!(choice.provider() instanceof TableReader reader)) {
      throw new InvalidInputException(
          "This file holds arrays, and only tables can be read several at a time. Join the arrays"
              + " into one file.");
    }
    reader.read(file.plain(), choice.arguments(), Row.sink(scan::accept, scan::separatedBy, notes));
    scan.finish();
    return scan.delimiter();
  }
}
