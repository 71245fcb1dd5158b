package org.productgraph.parquet.internal;

import java.io.ByteArrayInputStream;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.PageHeader;
import org.productgraph.internal.Require;
import shaded.parquet.org.apache.thrift.TBase;
import shaded.parquet.org.apache.thrift.TException;
import shaded.parquet.org.apache.thrift.protocol.TCompactProtocol;
import shaded.parquet.org.apache.thrift.transport.TIOStreamTransport;

/**
 * Parses the structures that describe a file. Apache's own calls for this let a damaged length ask
 * for a list of 100 million items; here none may be longer than the bytes that remain.
 */
final class Thrift {
  private Thrift() {}

  static FileMetaData footer(Bytes bytes) {
    FileMetaData footer = new FileMetaData();
    try {
      read(footer, bytes);
    } catch (TException e) {
      throw Damage.of("its footer cannot be parsed", e);
    }
    return footer;
  }

  static PageHeader pageHeader(Bytes bytes) {
    PageHeader header = new PageHeader();
    try {
      read(header, bytes);
    } catch (TException e) {
      Require.that(
          !lacksOnlyItsEncoding(header),
          "This Parquet file has an encoding that is newer than this version of pgl. Save it with"
              + " the writer's default encodings.");
      throw Damage.of("the header of a page cannot be parsed", e);
    }
    return header;
  }

  /** Thrift reads an encoding that it does not know as none, and then misses it. */
  private static boolean lacksOnlyItsEncoding(PageHeader header) {
    if (header.isSetData_page_header()) {
      DataPageHeader page = header.getData_page_header();
      return !page.isSetEncoding() && page.isSetRepetition_level_encoding();
    }
    DataPageHeaderV2 page = header.getData_page_header_v2();
    return page != null && !page.isSetEncoding() && page.isSetRepetition_levels_byte_length();
  }

  private static void read(TBase<?, ?> structure, Bytes bytes) throws TException {
    ByteArrayInputStream in = bytes.stream();
    int size = bytes.remaining();
    try {
      structure.read(new TCompactProtocol(new TIOStreamTransport(in), size, size));
    } catch (RuntimeException | StackOverflowError e) {
      // Thrift passes over unknown fields by recursion, however deeply they are nested.
      throw new TException(e);
    }
    bytes.skip(size - in.available());
  }
}
