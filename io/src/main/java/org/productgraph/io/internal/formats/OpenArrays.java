package org.productgraph.io.internal.formats;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.productgraph.format.StoredArray;

/** Arrays that are closed together, unless they come to be parts of a result. */
public final class OpenArrays implements Closeable {
  private final List<StoredArray> arrays = new ArrayList<>();

  public StoredArray add(StoredArray array) {
    arrays.add(array);
    return array;
  }

  /** Leaves the arrays open, for their new owner to close. */
  public void keep() {
    arrays.clear();
  }

  @Override
  public void close() throws IOException {
    for (StoredArray array : arrays) {
      array.close();
    }
  }
}
