/** The search for the near pairs of a long axis, which skips far pairs by a proven bound. */
package org.productgraph.internal.search;
