/** What every method does alike with an axis's data, regularizers and result. */
@NullMarked
package org.productgraph.solvers.internal.axis;

import org.jspecify.annotations.NullMarked;
