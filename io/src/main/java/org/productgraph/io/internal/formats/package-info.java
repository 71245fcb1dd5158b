/** What the formats share: text, stored numbers, sparse matrices, and the choice of a variable. */
@NullMarked
package org.productgraph.io.internal.formats;

import org.jspecify.annotations.NullMarked;
