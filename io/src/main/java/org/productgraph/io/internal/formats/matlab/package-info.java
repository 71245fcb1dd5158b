/** MATLAB's files, of versions 5 to 7.3. */
package org.productgraph.io.internal.formats.matlab;
