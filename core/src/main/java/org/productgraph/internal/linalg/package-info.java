/** Eigenproblems, linear solves and changes of basis. */
@NullMarked
package org.productgraph.internal.linalg;

import org.jspecify.annotations.NullMarked;
