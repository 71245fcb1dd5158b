/** From edge lists and matrices to graphs. */
@NullMarked
package org.productgraph.io.internal.graph;

import org.jspecify.annotations.NullMarked;
