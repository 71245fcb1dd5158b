package org.productgraph.app.options;

import org.jspecify.annotations.Nullable;
import org.productgraph.io.options.ReadOptions;
import picocli.CommandLine.Option;

/** How to read the cells of a file of signals, whatever its layout. */
public final class CellOptions {
  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy|ymd",
      order = 25,
      description = "How to read 04/03/2018, if no other date settles it.")
  ReadOptions.@Nullable DateOrder dateOrder;

  @Option(
      names = "--missing",
      paramLabel = "VALUE",
      order = 26,
      description = "A further marker of gaps. May be repeated.")
  String[] missing = {};

  @Option(
      names = "--no-header",
      order = 26,
      description = "The first row is data, and the columns are column1, column2, ...")
  boolean noHeader;

  @Option(
      names = "--drop-flags",
      order = 26,
      description = "Read '101.8 p' as 101.8, and ': c' as a gap.")
  boolean dropFlags;

  public ReadOptions addTo(ReadOptions given) {
    ReadOptions options = given.withMissing(missing);
    options = noHeader ? options.withNoHeader() : options;
    options = dropFlags ? options.withFlagsDropped() : options;
    return dateOrder == null ? options : options.withDateOrder(dateOrder);
  }
}
