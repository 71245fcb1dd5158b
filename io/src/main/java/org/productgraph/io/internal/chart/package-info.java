/** Line charts as SVG. */
package org.productgraph.io.internal.chart;
