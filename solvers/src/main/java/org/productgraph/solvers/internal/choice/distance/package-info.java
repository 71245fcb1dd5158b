/** The built-in distances: what makes two nodes alike. */
@NullMarked
package org.productgraph.solvers.internal.choice.distance;

import org.jspecify.annotations.NullMarked;
