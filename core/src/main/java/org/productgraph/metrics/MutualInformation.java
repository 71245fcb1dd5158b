package org.productgraph.metrics;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.productgraph.graph.Partition;
import org.productgraph.internal.Require;
import org.productgraph.run.InvalidInputException;

/**
 * Measures how well two clusterings of the same nodes agree, however their groups are numbered.
 *
 * @since 0.1.0
 */
public final class MutualInformation {
  private MutualInformation() {}

  /**
   * Returns the normalised mutual information, or NMI, which is 1 for equal partitions and 0 for
   * independent ones. It is 2 I / (H1 + H2), where H1 and H2 are the entropies of the groups' sizes
   * and I is the partitions' mutual information. Two partitions of a single group score 1. For n
   * nodes it takes O(n log n) time and O(n) memory at most.
   *
   * <p>This is the score in section VI of S. K. Kadambari and S. P. Chepuri, <i>Product Graph
   * Learning from Multi-domain Data with Sparsity and Rank Constraints</i>, arXiv 2012.08090.
   *
   * @throws InvalidInputException if the partitions differ in their number of nodes
   */
  public static double normalized(Partition first, Partition second) {
    Require.that(
        first.size() == second.size(),
        "The partitions are of %d and %d nodes.",
        first.size(),
        second.size());
    if (first.equals(second)) {
      return 1;
    }
    Map<Long, Integer> joint = new TreeMap<>();
    for (int node = 0; node < first.size(); node++) {
      joint.merge((long) first.label(node) * second.count() + second.label(node), 1, Integer::sum);
    }
    double apart = entropy(first.groupSizes()) + entropy(second.groupSizes());
    double together = entropy(joint.values().stream().mapToInt(Integer::intValue).toArray());
    return Math.max(0, 2 * (apart - together) / apart);
  }

  private static double entropy(int[] counts) {
    double total = Arrays.stream(counts).sum();
    return Arrays.stream(counts)
        .mapToDouble(count -> -count / total * Math.log(count / total))
        .sum();
  }
}
