package org.productgraph.io.internal.formats;

import java.util.List;
import java.util.Optional;
import org.productgraph.format.StoredArray;

/** An array together with what its file says about it. */
record DescribedArray(StoredArray values, Optional<String> variable, List<String> notes)
    implements ArrayView {}
