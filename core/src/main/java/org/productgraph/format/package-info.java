/** The extension points for file formats. They only decode and encode; pgl-io does the rest. */
@NullMarked
package org.productgraph.format;

import org.jspecify.annotations.NullMarked;
