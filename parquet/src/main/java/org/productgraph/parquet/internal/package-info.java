/**
 * The reader of Parquet files, after the specification in the project apache/parquet-format.
 *
 * <p>Apache's classes parse the footer and the page headers. The pages are decoded here, value by
 * value, so that no count in a damaged file decides the size of an array. Apache's own decoders
 * trust those counts, and its file reader needs Hadoop's classes.
 */
package org.productgraph.parquet.internal;
