/** Line charts as SVG. */
@NullMarked
package org.productgraph.io.internal.chart;

import org.jspecify.annotations.NullMarked;
