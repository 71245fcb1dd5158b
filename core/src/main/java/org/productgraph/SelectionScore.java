package org.productgraph;

/**
 * The score of one candidate, when a method such as {@code mle} tries graphs with several numbers
 * of edges and keeps the best.
 *
 * @param edges the number of edges in all factors
 * @param bic the Bayesian information criterion, up to a constant; lower is better
 * @param chosen whether this is the model returned
 * @since 0.1.0
 */
public record SelectionScore(long edges, double bic, boolean chosen) {}
