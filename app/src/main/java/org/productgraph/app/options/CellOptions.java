package org.productgraph.app.options;

import org.jspecify.annotations.Nullable;
import org.productgraph.io.options.ReadOptions;
import picocli.CommandLine.Option;

/** How to read the cells of a file of signals, whatever its layout. */
public final class CellOptions {
  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy|ymd",
      description = "How to read 04/03/2018, if no other date settles it.")
  ReadOptions.@Nullable DateOrder dateOrder;

  @Option(
      names = "--missing",
      paramLabel = "VALUE",
      description =
          "A further value that marks a gap, such as -999, in an array too. May be repeated.")
  String[] missing = {};

  @Option(
      names = "--no-header",
      description = "The first row is data, and the columns are column1, column2, ...")
  boolean noHeader;

  @Option(names = "--drop-flags", description = "Read '101.8 p' as 101.8, and ': c' as a gap.")
  boolean dropFlags;

  public ReadOptions addTo(ReadOptions given) {
    ReadOptions options = given.withMissing(missing);
    options = noHeader ? options.withNoHeader() : options;
    options = dropFlags ? options.withFlagsDropped() : options;
    return dateOrder == null ? options : options.withDateOrder(dateOrder);
  }
}
