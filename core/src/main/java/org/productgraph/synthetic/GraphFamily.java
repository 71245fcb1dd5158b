package org.productgraph.synthetic;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.DisjointSets;
import org.productgraph.internal.PairList;
import org.productgraph.internal.Require;
import org.productgraph.internal.Seeds;
import org.productgraph.internal.Text;
import org.productgraph.run.InvalidInputException;

/**
 * Kinds of random graphs, which serve as a known truth when a method is tested.
 *
 * <p>Weights are drawn uniformly from 0.1 to 1, and then scaled so that the degrees average 1.
 * Where a family's rule leaves a component in pieces, random edges join them. Every family has a
 * few edges per node, and a graph is drawn in time and memory about linear in its size: random
 * pairs are found by the skipping of V. Batagelj and U. Brandes, <i>Efficient Generation of Large
 * Random Networks</i>, Physical Review E 71, 2005.
 *
 * @since 0.1.0
 */
public enum GraphFamily {
  /**
   * About sqrt(n) / 2 dense groups among n nodes, with a few links between them. If several
   * components are asked for, each is one such group.
   */
  COMMUNITY {
    @Override
    void link(int n, Random random, Links links) {
      int groups = (int) Math.max(2, Math.round(Math.sqrt(n) / 2));
      for (int group = 0; group < groups; group++) {
        int first = (int) ((long) n * group / groups);
        int size = (int) ((long) n * (group + 1) / groups) - first;
        linkComponent(size, random, (i, j) -> links.add(first + i, first + j));
      }
      linkAtRandom(n, 0.3 / n, random, links);
    }

    @Override
    void linkComponent(int n, Random random, Links links) {
      linkAtRandom(n, Math.min(0.7, 8.0 / n), random, links);
    }
  },
  /** Every pair of the n nodes is linked with the same probability, min(1/2, 5 / n). */
  ERDOS_RENYI {
    @Override
    void link(int n, Random random, Links links) {
      linkAtRandom(n, Math.min(0.5, 5.0 / n), random, links);
    }
  },
  /**
   * Each new node is linked to two earlier ones, chosen in proportion to their number of edges. See
   * A.-L. Barab&aacute;si and R. Albert, <i>Emergence of Scaling in Random Networks</i>, Science
   * 286, 1999.
   */
  PREFERENTIAL_ATTACHMENT {
    @Override
    void link(int n, Random random, Links links) {
      List<Integer> ends = new ArrayList<>(List.of(0, 1));
      for (int node = 2; node < n; node++) {
        Set<Integer> chosen = new TreeSet<>();
        while (chosen.size() < 2) {
          chosen.add(ends.get(random.nextInt(ends.size())));
        }
        for (int other : chosen) {
          links.add(other, node);
          ends.addAll(List.of(other, node));
        }
      }
      if (n > 1) {
        links.add(0, 1);
      }
    }
  },
  /** A square lattice filled row by row; the last row may be short. */
  GRID {
    @Override
    void link(int n, Random random, Links links) {
      int width = (int) Math.ceil(Math.sqrt(n));
      for (int node = 1; node < n; node++) {
        if (node % width > 0) {
          links.add(node - 1, node);
        }
        if (node >= width) {
          links.add(node - width, node);
        }
      }
    }
  };

  interface Links {
    void add(int first, int second);
  }

  abstract void link(int n, Random random, Links links);

  /** Links one of several components. */
  void linkComponent(int n, Random random, Links links) {
    link(n, random, links);
  }

  /**
   * Draws a connected graph. The same seed gives the same graph.
   *
   * @throws InvalidInputException if the size is below 1
   */
  public SparseLaplacian draw(int size, long seed) {
    return draw(size, 1, seed);
  }

  /**
   * Draws a graph of exactly this many components: runs of consecutive nodes, of near-equal size.
   *
   * @throws InvalidInputException unless the number of components is from 1 to the size
   */
  public SparseLaplacian draw(int size, int components, long seed) {
    Require.that(
        components >= 1 && components <= size,
        "A graph of %s cannot have %d components.",
        Text.count(size, "node"),
        components);
    Random random = Seeds.random(seed, 0);
    PairList pairs = new PairList();
    for (int part = 0; part < components; part++) {
      int first = (int) ((long) size * part / components);
      int n = (int) ((long) size * (part + 1) / components) - first;
      DisjointSets sets = new DisjointSets(n);
      Links links =
          (i, j) -> {
            sets.join(i, j);
            pairs.add(first + i, first + j, 0.1 + 0.9 * random.nextDouble());
          };
      if (components == 1) {
        link(n, random, links);
      } else {
        linkComponent(n, random, links);
      }
      for (int node = 1; node < n; node++) {
        if (sets.root(node) != 0) {
          links.add(random.nextInt(node), node);
        }
      }
    }
    PairList edges = pairs.sorted(size, (first, again) -> first);
    SparseLaplacian.Builder builder = SparseLaplacian.builder(size);
    edges.forEach(builder::add);
    return builder.build().normalized();
  }

  /** Links each pair with one probability, jumping over the others (Batagelj and Brandes 2005). */
  private static void linkAtRandom(int n, double probability, Random random, Links links) {
    long other = -1;
    for (int node = 1; node < n; ) {
      other += 1 + (long) (Math.log(1 - random.nextDouble()) / Math.log1p(-probability));
      for (; other >= node && node < n; node++) {
        other -= node;
      }
      if (node < n) {
        links.add((int) other, node);
      }
    }
  }
}
