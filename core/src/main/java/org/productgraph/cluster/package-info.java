/** Suggests the number of clusters in a graph, and finds them. */
@NullMarked
package org.productgraph.cluster;

import org.jspecify.annotations.NullMarked;
