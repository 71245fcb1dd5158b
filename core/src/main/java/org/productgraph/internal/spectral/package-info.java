/** The spectral embedding of a graph, and k-means on it. */
@NullMarked
package org.productgraph.internal.spectral;

import org.jspecify.annotations.NullMarked;
