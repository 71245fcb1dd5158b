/** From a stored array to signals. */
@NullMarked
package org.productgraph.io.internal.array;

import org.jspecify.annotations.NullMarked;
