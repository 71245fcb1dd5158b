package org.productgraph.io.internal.formats.hdf5;

/**
 * A chunk that was written.
 *
 * @param corner the position of its first value along each dimension
 * @param address where its bytes begin
 * @param size the number of its bytes in the file
 * @param skipped a bit for each filter that was not applied to it
 */
@SuppressWarnings("ArrayRecordComponent")
record StoredChunk(long[] corner, long address, int size, int skipped) {}
