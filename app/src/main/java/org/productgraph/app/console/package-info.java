/** What the user sees in the terminal. */
@NullMarked
package org.productgraph.app.console;

import org.jspecify.annotations.NullMarked;
