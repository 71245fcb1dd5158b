/** Imputation and denoising. Not public API. */
@NullMarked
package org.productgraph.solvers.internal.restore;

import org.jspecify.annotations.NullMarked;
