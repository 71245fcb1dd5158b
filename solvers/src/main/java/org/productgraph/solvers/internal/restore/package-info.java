/**
 * Filling gaps and removing noise. The packages below hold the data, the tests on hidden readings,
 * and the models.
 */
package org.productgraph.solvers.internal.restore;
