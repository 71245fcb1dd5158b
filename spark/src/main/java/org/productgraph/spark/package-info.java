/** Product graph learning from long tables on a Spark cluster. */
@NullMarked
package org.productgraph.spark;

import org.jspecify.annotations.NullMarked;
