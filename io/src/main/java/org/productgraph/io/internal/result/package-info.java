/** The files of a result directory. */
@NullMarked
package org.productgraph.io.internal.result;

import org.jspecify.annotations.NullMarked;
