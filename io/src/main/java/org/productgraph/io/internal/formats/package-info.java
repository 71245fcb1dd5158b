/** What the formats share: text, stored numbers, sparse matrices, and the choice of a variable. */
package org.productgraph.io.internal.formats;
