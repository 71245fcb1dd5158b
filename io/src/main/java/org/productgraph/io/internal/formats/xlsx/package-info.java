/** Excel workbooks (ECMA-376), read as streams. */
package org.productgraph.io.internal.formats.xlsx;
