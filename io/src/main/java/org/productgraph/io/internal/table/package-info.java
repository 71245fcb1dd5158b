/**
 * From rows of cells to signals: the header, labels, numbers, dates and gaps of every table format.
 */
package org.productgraph.io.internal.table;
