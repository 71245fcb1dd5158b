/** The sums over fibres from which the distances between the nodes of one axis follow. */
@NullMarked
package org.productgraph.internal.moments;

import org.jspecify.annotations.NullMarked;
