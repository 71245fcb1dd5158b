/** The matrices of counts that the programs of 10x Genomics write. */
package org.productgraph.io.internal.formats.tenx;
