/** Data with several axes, and the statistics that graphs are learned from. */
@NullMarked
package org.productgraph.signal;

import org.jspecify.annotations.NullMarked;
