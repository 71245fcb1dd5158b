/** The options that say how a file is to be read, and what is to be written back. */
@NullMarked
package org.productgraph.io.options;

import org.jspecify.annotations.NullMarked;
