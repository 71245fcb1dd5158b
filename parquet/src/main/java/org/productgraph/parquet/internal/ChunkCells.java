package org.productgraph.parquet.internal;

import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.PageHeader;
import org.jspecify.annotations.Nullable;
import org.productgraph.internal.Text;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;

/** The cells of one column in one row group. One page at a time is decompressed. */
final class ChunkCells {
  private final Column column;
  private final Bytes pages;
  private final CompressionCodec codec;
  private final Compression compression;
  private @Nullable Dictionary dictionary;
  private int leftInPage;

  /** The definition levels: 1 for each row that has a value, and 0 for a null. */
  private LongSupplier present = () -> 1;

  private Supplier<Cell> values = () -> Cell.EMPTY;

  ChunkCells(Column column, Bytes pages, CompressionCodec codec, Compression compression) {
    this.column = column;
    this.pages = pages;
    this.codec = codec;
    this.compression = compression;
  }

  Cell next() {
    while (leftInPage == 0) {
      readPage();
    }
    leftInPage--;
    return present.getAsLong() == 1 ? values.get() : Cell.EMPTY;
  }

  /** Checks that the last row of the group was the last of its page. */
  void finish() {
    Damage.unless(leftInPage == 0, "a column has more values than rows");
  }

  private void readPage() {
    Execution.checkInterrupted();
    PageHeader header = Thrift.pageHeader(pages);
    Bytes stored = pages.slice(header.getCompressed_page_size());
    if (header.isSetCrc()) {
      CRC32 checksum = new CRC32();
      checksum.update(stored.array(), stored.position(), stored.remaining());
      Damage.unless((int) checksum.getValue() == header.getCrc(), "a checksum is wrong");
    }
    int size = header.getUncompressed_page_size();
    if (header.isSetDictionary_page_header()) {
      int entries = header.getDictionary_page_header().getNum_values();
      dictionary = new Dictionary(column.type(), entries, compression.expand(codec, stored, size));
    } else if (header.isSetData_page_header()) {
      start(header.getData_page_header(), compression.expand(codec, stored, size));
    } else if (header.isSetData_page_header_v2()) {
      start(header.getData_page_header_v2(), stored, size);
    } else {
      Damage.unless(header.isSetIndex_page_header(), "a page is of no known kind");
    }
  }

  /** In version 1 the levels are compressed together with the values. */
  private void start(DataPageHeader header, Bytes page) {
    if (column.nullable()) {
      if (header.getDefinition_level_encoding() != Encoding.RLE) {
        throw unsupported(header.getDefinition_level_encoding());
      }
      present = RunLengths.ofBits(page);
    }
    startValues(header.getNum_values(), header.getEncoding(), page);
  }

  /** In version 2 the levels come first, and only the values may be compressed. */
  private void start(DataPageHeaderV2 header, Bytes stored, int size) {
    int before = stored.remaining();
    stored.skip(header.getRepetition_levels_byte_length());
    Bytes levels = stored.slice(header.getDefinition_levels_byte_length());
    if (column.nullable()) {
      present = new RunLengths(levels, 1);
    }
    long valuesSize = (long) size - (before - stored.remaining());
    Bytes page = header.isIs_compressed() ? compression.expand(codec, stored, valuesSize) : stored;
    startValues(header.getNum_values(), header.getEncoding(), page);
  }

  private void startValues(int rows, Encoding encoding, Bytes page) {
    Damage.unless(rows >= 0, "a page has a negative number of values");
    leftInPage = rows;
    // A page of nulls alone may lack even the header of its encoding, and its dictionary.
    values =
        () -> {
          values = decoder(encoding, page);
          return values.get();
        };
  }

  private Supplier<Cell> decoder(Encoding encoding, Bytes page) {
    if (encoding != Encoding.RLE_DICTIONARY && encoding != Encoding.PLAIN_DICTIONARY) {
      return Encodings.cells(encoding, column.type(), page)
          .orElseThrow(() -> unsupported(encoding));
    }
    if (dictionary == null) {
      throw Damage.of("a dictionary is missing", null);
    }
    return dictionary.cells(page);
  }

  private InvalidInputException unsupported(Encoding encoding) {
    return new InvalidInputException(
        Text.format(
            "Column %s has the Parquet encoding %s, which is not supported there. Save the file"
                + " again with a current writer's default encodings.",
            Text.quoted(column.name()), encoding));
  }
}
