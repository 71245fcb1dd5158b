/** How work runs and fails: thread limits, progress, interruption and bad input. */
@NullMarked
package org.productgraph.run;

import org.jspecify.annotations.NullMarked;
