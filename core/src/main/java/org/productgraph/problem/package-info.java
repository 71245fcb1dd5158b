/** The optimisation problem of one factor, and the extension points that pose and solve it. */
@NullMarked
package org.productgraph.problem;

import org.jspecify.annotations.NullMarked;
