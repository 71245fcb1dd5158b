package org.productgraph.parquet.internal;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.productgraph.format.TableReader;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Require;

/**
 * Passes on the rows of a file, holding one row group at a time. They are numbered as the lines of
 * a CSV file would be, with the header as line 1.
 */
final class ParquetTable {
  static final String SMALLER_GROUPS = "Save it with smaller row groups.";

  private static final String ENCRYPTED =
      "This Parquet file is encrypted, which is not supported. Save it without encryption.";

  /** A file ends with the length of its footer and the signature, of four bytes each. */
  private static final int TAIL = 8;

  /** Reading into the heap goes through a native buffer, which would be as large as the read. */
  private static final int LONGEST_READ = 1 << 20;

  private final FileChannel file;
  private final TableReader.Sink sink;
  private final Compression compression = new Compression();
  private long rowsRead;

  private ParquetTable(FileChannel file, TableReader.Sink sink) {
    this.file = file;
    this.sink = sink;
  }

  static void read(Path path, TableReader.Sink sink) throws IOException {
    try (FileChannel file = FileChannel.open(path)) {
      new ParquetTable(file, sink).read();
    }
  }

  private void read() throws IOException {
    FileMetaData footer = footer();
    PandasMetadata pandas = new PandasMetadata(footer);
    Schema schema =
        new Schema(footer.getSchema(), pandas, ArrowSchema.of(footer).orElseGet(pandas::types));
    long rows = footer.getRow_groups().stream().mapToLong(RowGroup::getNum_rows).sum();
    Damage.unless(rows >= footer.getNum_rows(), "rows are missing");
    List<PandasMetadata.Range> ranges = pandas.ranges(rows);
    schema.notes().forEach(sink::note);
    ranges.forEach(range -> sink.text(range.name()));
    schema.columns().forEach(column -> sink.text(PandasMetadata.header(column.name())));
    sink.endRow(1);
    for (RowGroup group : footer.getRow_groups()) {
      if (group.getNum_rows() != 0) {
        passRows(group.getNum_rows(), ranges, open(group, schema));
      }
    }
  }

  private FileMetaData footer() throws IOException {
    Bytes tail = bytes(file.size() - TAIL, TAIL);
    long length = tail.littleEndian(4);
    String signature = new String(tail.copy(4), StandardCharsets.ISO_8859_1);
    Require.that(!signature.equals("PARE"), ENCRYPTED);
    Damage.unless(signature.equals("PAR1"), "it has no footer");
    return Thrift.footer(bytes(file.size() - TAIL - length, length));
  }

  private void passRows(long rows, List<PandasMetadata.Range> ranges, List<ChunkCells> columns) {
    for (long row = 0; row < rows; row++) {
      for (PandasMetadata.Range range : ranges) {
        range.at(rowsRead).passTo(sink);
      }
      for (ChunkCells column : columns) {
        column.next().passTo(sink);
      }
      rowsRead++;
      sink.endRow(1 + rowsRead);
    }
    columns.forEach(ChunkCells::finish);
  }

  private List<ChunkCells> open(RowGroup group, Schema schema) throws IOException {
    Damage.unless(
        group.getNum_rows() > 0 && group.getColumnsSize() == schema.leaves(),
        "a row group does not fit the schema");
    List<ChunkCells> columns = new ArrayList<>();
    long stored = 0;
    for (Column column : schema.columns()) {
      ColumnMetaData chunk = chunkOf(column, group);
      long size = chunk.getTotal_compressed_size();
      stored += size;
      Damage.unless(size >= 0 && stored >= 0 && stored <= file.size(), "its columns overlap");
      Memory.require((double) stored, "A row group of this file", SMALLER_GROUPS);
      columns.add(new ChunkCells(column, bytes(start(chunk), size), chunk.getCodec(), compression));
    }
    return columns;
  }

  private static ColumnMetaData chunkOf(Column column, RowGroup group) {
    ColumnChunk chunk = group.getColumns().get(column.chunk());
    Require.that(!chunk.isSetCrypto_metadata(), ENCRYPTED);
    Require.that(
        !chunk.isSetFile_path() || chunk.getFile_path().isEmpty(),
        "This Parquet file only describes others. Give the part files themselves.");
    ColumnMetaData description = chunk.getMeta_data();
    Damage.unless(
        description != null
            && description.getType() == column.element().getType()
            && description.getNum_values() == group.getNum_rows(),
        "a row group does not fit the schema");
    return chunk.getMeta_data();
  }

  /** A dictionary comes first. Writers say that there is none with an offset of 0, or no offset. */
  private static long start(ColumnMetaData chunk) {
    long dictionary = chunk.getDictionary_page_offset();
    long data = chunk.getData_page_offset();
    return dictionary > 0 ? Math.min(dictionary, data) : data;
  }

  private Bytes bytes(long start, long length) throws IOException {
    Damage.unless(start >= 0 && length <= file.size() - start, "a part lies outside it");
    Require.that(
        length <= Memory.LONGEST_ARRAY,
        "This Parquet file has a column of over 2 GB in one row group. %s",
        SMALLER_GROUPS);
    Memory.require((double) length, "A part of this file", SMALLER_GROUPS);
    byte[] bytes = new byte[(int) length];
    int done = 0;
    while (done < bytes.length) {
      int wanted = Math.min(LONGEST_READ, bytes.length - done);
      int count = file.read(ByteBuffer.wrap(bytes, done, wanted), start + done);
      if (count < 0) {
        throw new EOFException();
      }
      done += count;
    }
    return new Bytes(bytes);
  }
}
