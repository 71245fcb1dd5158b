/** Tables in JSON. */
@NullMarked
package org.productgraph.io.internal.formats.json;

import org.jspecify.annotations.NullMarked;
