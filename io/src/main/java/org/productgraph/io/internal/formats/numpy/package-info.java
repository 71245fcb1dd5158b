/** NumPy's arrays and archives, and SciPy's sparse matrices. */
@NullMarked
package org.productgraph.io.internal.formats.numpy;

import org.jspecify.annotations.NullMarked;
