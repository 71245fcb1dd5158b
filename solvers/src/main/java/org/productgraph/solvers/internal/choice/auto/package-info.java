/** The method that chooses a distance and an estimator from the data. */
@NullMarked
package org.productgraph.solvers.internal.choice.auto;

import org.jspecify.annotations.NullMarked;
