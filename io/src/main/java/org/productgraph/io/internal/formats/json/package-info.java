/** Tables in JSON. */
package org.productgraph.io.internal.formats.json;
