/** The methods to compare with. Not public API; users reach them by name. */
package org.productgraph.baselines.internal;
