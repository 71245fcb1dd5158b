/** What the providers of our own modules share. */
package org.productgraph.plugin.internal;
