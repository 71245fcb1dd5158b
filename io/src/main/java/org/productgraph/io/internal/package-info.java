/** What the readers and writers share. Nothing in or below this package is public API. */
@NullMarked
package org.productgraph.io.internal;

import org.jspecify.annotations.NullMarked;
