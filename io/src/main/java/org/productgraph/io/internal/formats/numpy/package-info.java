/** NumPy's arrays and archives, and SciPy's sparse matrices. */
package org.productgraph.io.internal.formats.numpy;
