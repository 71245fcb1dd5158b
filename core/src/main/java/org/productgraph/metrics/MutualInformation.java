package org.productgraph.metrics;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.productgraph.graph.Partition;
import org.productgraph.internal.Require;

/** The agreement of two clusterings. */
public final class MutualInformation {
  private MutualInformation() {}

  /**
   * Returns the NMI: the mutual information over the mean of the two entropies. It is 1 for equal
   * partitions, single groups included, and 0 for independent ones.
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
