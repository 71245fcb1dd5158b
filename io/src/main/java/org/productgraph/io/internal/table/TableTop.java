package org.productgraph.io.internal.table;

/**
 * What stands above a table's data.
 *
 * @param header the names of the columns
 * @param titles how many of the first rows lie above the header
 * @param rows how many of the first rows are titles, header or units
 * @param doubt whether the header may be data
 */
public record TableTop(Header header, int titles, int rows, HeaderDoubt doubt) {
  TableTop with(Header other) {
    return new TableTop(other, titles, rows, doubt);
  }
}
