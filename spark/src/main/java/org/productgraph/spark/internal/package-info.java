/** The jobs behind a table's statistics. Not public API. */
@NullMarked
package org.productgraph.spark.internal;

import org.jspecify.annotations.NullMarked;
