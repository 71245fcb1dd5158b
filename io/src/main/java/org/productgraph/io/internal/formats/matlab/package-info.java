/** MATLAB's files, of versions 5 to 7.3. */
@NullMarked
package org.productgraph.io.internal.formats.matlab;

import org.jspecify.annotations.NullMarked;
