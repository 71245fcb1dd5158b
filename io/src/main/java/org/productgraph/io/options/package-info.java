/** The options that say how a file is to be read. */
@NullMarked
package org.productgraph.io.options;

import org.jspecify.annotations.NullMarked;
