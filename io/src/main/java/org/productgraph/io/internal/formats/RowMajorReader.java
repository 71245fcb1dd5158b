package org.productgraph.io.internal.formats;

import org.productgraph.format.ArrayReader;
import org.productgraph.graph.CellOrder;

/** The reader of a format whose tools have the last axis fastest, as C and NumPy do. */
public interface RowMajorReader extends ArrayReader {
  @Override
  default CellOrder convention() {
    return CellOrder.LAST_FASTEST;
  }
}
