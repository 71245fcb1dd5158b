/**
 * The self-contained page {@code report.html}. Its HTML, CSS and JavaScript are resources of this
 * package.
 */
package org.productgraph.io.internal.report;
