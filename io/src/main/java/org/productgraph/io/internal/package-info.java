/** What the readers and writers share. Nothing in or below this package is public API. */
package org.productgraph.io.internal;
