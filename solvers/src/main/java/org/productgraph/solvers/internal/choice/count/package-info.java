/** The number of clusters that the data suggests. */
@NullMarked
package org.productgraph.solvers.internal.choice.count;

import org.jspecify.annotations.NullMarked;
