/** Small tools shared by the modules. Nothing in or below this package is public API. */
@NullMarked
package org.productgraph.internal;

import org.jspecify.annotations.NullMarked;
