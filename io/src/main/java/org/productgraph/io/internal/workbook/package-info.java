/** The parts of an Excel workbook (ECMA-376), read as streams. */
@NullMarked
package org.productgraph.io.internal.workbook;

import org.jspecify.annotations.NullMarked;
