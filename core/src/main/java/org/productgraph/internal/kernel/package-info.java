/**
 * The tiled matrix product behind statistics, distances and changes of basis.
 *
 * <p>Large products go to OpenBLAS where it loads. They are cut into blocks by their size alone,
 * and each of our threads has the library compute whole blocks. The vector kernel has blocks of two
 * shapes, which add in the same order and so give the same bits. The property pgl.kernel, which is
 * plain, vector or openblas, overrides the choice.
 */
package org.productgraph.internal.kernel;
