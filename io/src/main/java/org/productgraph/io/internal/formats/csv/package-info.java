/** Delimited text. */
@NullMarked
package org.productgraph.io.internal.formats.csv;

import org.jspecify.annotations.NullMarked;
