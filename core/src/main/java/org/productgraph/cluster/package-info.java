/** The clusters that a graph suggests by itself. */
@NullMarked
package org.productgraph.cluster;

import org.jspecify.annotations.NullMarked;
