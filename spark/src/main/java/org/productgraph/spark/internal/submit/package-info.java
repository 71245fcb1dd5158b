/** The entry point for spark-submit. Not public API. */
@NullMarked
package org.productgraph.spark.internal.submit;

import org.jspecify.annotations.NullMarked;
