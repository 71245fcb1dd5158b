/**
 * The interfaces to implement for a new file format. A reader only decodes and a writer only
 * encodes; {@code pgl-io} finds them as services and does the rest.
 */
@NullMarked
package org.productgraph.format;

import org.jspecify.annotations.NullMarked;
