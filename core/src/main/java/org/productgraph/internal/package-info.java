/** Small tools shared by the modules. Nothing in or below this package is public API. */
package org.productgraph.internal;
