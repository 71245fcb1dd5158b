/** Hiding readings, and what the errors on them say about the fills. */
@NullMarked
package org.productgraph.solvers.internal.restore.holdout;

import org.jspecify.annotations.NullMarked;
