/** What every method does alike with an axis's data, regularizers and result. */
@NullMarked
package org.productgraph.solvers.internal.graph.axis;

import org.jspecify.annotations.NullMarked;
