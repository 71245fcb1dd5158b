/** Delimited text. */
package org.productgraph.io.internal.formats.csv;
