/** The reader of Parquet files, which is found as a service. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("requires-automatic")
module org.productgraph.parquet {
  requires org.productgraph.core;
  requires aircompressor;
  requires com.fasterxml.jackson.core;
  requires org.apache.arrow.format;
  requires parquet.format.structures;
  // Aircompressor needs this, and has no descriptor to say so.
  requires jdk.unsupported;

  provides org.productgraph.format.TableReader with
      org.productgraph.parquet.internal.ParquetReader;
}
