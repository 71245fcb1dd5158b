/** Clustering of points and of graphs. */
@NullMarked
package org.productgraph.internal.cluster;

import org.jspecify.annotations.NullMarked;
