package org.productgraph;

/**
 * One of the models that a method chose among.
 *
 * @param edges the number of edges in all factors
 * @param bic the Bayesian information criterion, up to a constant; lower is better
 * @param chosen whether this is the model returned
 */
public record SelectionScore(long edges, double bic, boolean chosen) {}
