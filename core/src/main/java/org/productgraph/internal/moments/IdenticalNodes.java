package org.productgraph.internal.moments;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Which nodes of an axis have had the same readings and gaps so far. A node is not looked at again
 * once it is unlike all others, so ordinary data costs next to nothing.
 */
final class IdenticalNodes {
  /** The lowest node that each is identical to. */
  private final int[] lowest;

  private List<int[]> groups;

  IdenticalNodes(int size) {
    lowest = new int[size];
    groups = List.of(IntStream.range(0, size).toArray());
  }

  void add(Fibres fibres) {
    for (int f = 0; f < fibres.count() && !groups.isEmpty(); f++) {
      List<int[]> remaining = new ArrayList<>();
      for (int[] group : groups) {
        if (agree(group, fibres, f)) {
          remaining.add(group);
        } else {
          split(group, fibres, f, remaining);
        }
      }
      groups = remaining;
    }
  }

  private static boolean agree(int[] group, Fibres fibres, int fibre) {
    double first = fibres.get(group[0], fibre);
    for (int node : group) {
      if (Double.compare(fibres.get(node, fibre), first) != 0) {
        return false;
      }
    }
    return true;
  }

  private void split(int[] group, Fibres fibres, int fibre, List<int[]> into) {
    Map<Double, List<Integer>> byValue = new HashMap<>();
    for (int node : group) {
      byValue.computeIfAbsent(fibres.get(node, fibre), value -> new ArrayList<>()).add(node);
    }
    for (List<Integer> part : byValue.values()) {
      part.forEach(node -> lowest[node] = part.get(0));
      if (part.size() > 1) {
        into.add(part.stream().mapToInt(Integer::intValue).toArray());
      }
    }
  }

  boolean contains(int first, int second) {
    return lowest[first] == lowest[second];
  }
}
