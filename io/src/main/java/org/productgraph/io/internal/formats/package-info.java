/** The decoders of the built-in file formats. */
@NullMarked
package org.productgraph.io.internal.formats;

import org.jspecify.annotations.NullMarked;
