/** Values for all pairs of nodes, visited in bulk. */
@NullMarked
package org.productgraph.internal.pairs;

import org.jspecify.annotations.NullMarked;
