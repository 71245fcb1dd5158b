/** Reads data and graphs from files, and writes and reads result directories. */
@NullMarked
package org.productgraph.io;

import org.jspecify.annotations.NullMarked;
