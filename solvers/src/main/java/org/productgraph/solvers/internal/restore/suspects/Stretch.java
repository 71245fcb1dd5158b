package org.productgraph.solvers.internal.restore.suspects;

/**
 * Some successive readings of a line.
 *
 * @param line its number
 * @param from the first, among the line's readings
 * @param to the one after the last
 */
record Stretch(int line, int from, int to) {}
