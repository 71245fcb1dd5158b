/** The tiled matrix product behind statistics, distances and changes of basis. */
@NullMarked
package org.productgraph.internal.kernel;

import org.jspecify.annotations.NullMarked;
