/** Signals that our own modules compute from others. */
package org.productgraph.signal.internal;
