/** Filling gaps: what is chosen on hidden readings, the blend of two models, and intervals. */
@NullMarked
package org.productgraph.solvers.internal.impute;

import org.jspecify.annotations.NullMarked;
