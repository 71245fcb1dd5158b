package org.productgraph.solvers.internal.likelihood.sparse;

import java.util.Arrays;
import java.util.BitSet;
import org.productgraph.internal.DisjointSets;
import org.productgraph.internal.pairs.Neighbours;
import org.productgraph.solvers.internal.likelihood.newton.EdgeVariables;

/** Picks a few of a factor's pairs by their ranks, of which the lowest is the best. */
public final class PairChoice {
  /** A step may double the edges, and add this many more at each node. */
  private static final int ENTRANTS = 4;

  private PairChoice() {}

  /** Returns the pairs that a Newton step may add to some number of edges. */
  public static BitSet entrants(EdgeVariables pairs, double[] ranks, long edges) {
    return bestOfEachNode(pairs, ranks, ENTRANTS + (int) (edges / Math.max(1, pairs.size())));
  }

  /** Returns the pairs that are among the best few of either of their nodes, and finite. */
  static BitSet bestOfEachNode(EdgeVariables pairs, double[] ranks, int few) {
    Neighbours best = new Neighbours(pairs.size(), few);
    for (int e = 0; e < ranks.length; e++) {
      best.offer(pairs.sources()[e], e, ranks[e]);
      best.offer(pairs.targets()[e], e, ranks[e]);
    }
    BitSet chosen = new BitSet(ranks.length);
    for (int node = 0; node < pairs.size(); node++) {
      for (int rank = 0; rank < best.count(node); rank++) {
        chosen.set(best.node(node, rank));
      }
    }
    return chosen;
  }

  /** Adds the best pairs between the pieces that the chosen ones leave (Boruvka 1926). */
  public static void connect(EdgeVariables pairs, double[] ranks, BitSet chosen) {
    DisjointSets pieces = new DisjointSets(pairs.size());
    chosen.stream().forEach(e -> pieces.join(pairs.sources()[e], pairs.targets()[e]));
    for (boolean joined = true; joined && pieces.count() > 1; ) {
      joined = false;
      for (int e : bestWaysOut(pairs, ranks, pieces.roots())) {
        if (e >= 0 && pieces.join(pairs.sources()[e], pairs.targets()[e])) {
          chosen.set(e);
          joined = true;
        }
      }
    }
  }

  /** Returns, at the root of each piece, its best pair with another piece; elsewhere -1. */
  private static int[] bestWaysOut(EdgeVariables pairs, double[] ranks, int[] roots) {
    int[] best = new int[roots.length];
    Arrays.fill(best, -1);
    for (int e = 0; e < ranks.length; e++) {
      int first = roots[pairs.sources()[e]];
      int second = roots[pairs.targets()[e]];
      if (first != second) {
        best[first] = best[first] < 0 || ranks[e] < ranks[best[first]] ? e : best[first];
        best[second] = best[second] < 0 || ranks[e] < ranks[best[second]] ? e : best[second];
      }
    }
    return best;
  }
}
