/** Excel workbooks (ECMA-376), read as streams. */
@NullMarked
package org.productgraph.io.internal.formats.xlsx;

import org.jspecify.annotations.NullMarked;
