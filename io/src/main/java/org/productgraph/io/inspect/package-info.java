/** Describes a file before anything is learned from it, and suggests how to read it. */
@NullMarked
package org.productgraph.io.inspect;

import org.jspecify.annotations.NullMarked;
