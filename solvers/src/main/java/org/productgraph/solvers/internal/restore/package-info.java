/**
 * Filling gaps and removing noise. The packages below hold the data, the tests on hidden readings,
 * and the models.
 */
@NullMarked
package org.productgraph.solvers.internal.restore;

import org.jspecify.annotations.NullMarked;
