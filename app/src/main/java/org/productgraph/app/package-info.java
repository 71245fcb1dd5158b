/** The command line's entry point. Its commands and flags are public; its classes are not API. */
@NullMarked
package org.productgraph.app;

import org.jspecify.annotations.NullMarked;
