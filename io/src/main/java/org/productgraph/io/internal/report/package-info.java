/**
 * The self-contained page {@code report.html}. Its HTML, CSS and JavaScript are resources of this
 * package.
 */
@NullMarked
package org.productgraph.io.internal.report;

import org.jspecify.annotations.NullMarked;
