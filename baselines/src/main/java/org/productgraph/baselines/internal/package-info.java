/** The methods to compare with. Not public API; users reach them by name. */
@NullMarked
package org.productgraph.baselines.internal;

import org.jspecify.annotations.NullMarked;
