package org.productgraph.internal.checks;

import java.util.List;
import java.util.function.Function;
import org.productgraph.graph.Partition;

/**
 * The answer of a {@link ClusterFinder}.
 *
 * @param partition the clusters, with each node that cannot be linked as a further group
 * @param count the number of clusters, without those nodes
 * @param binding whether the graph is to have these groups as its components
 * @param sentences what the user should be told
 * @param confidence gives each node's confidence in the clusters that a method has ended with
 */
public record FoundClusters(
    Partition partition,
    int count,
    boolean binding,
    List<String> sentences,
    Function<Partition, double[]> confidence) {}
