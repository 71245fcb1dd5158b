package org.productgraph.internal.pairs;

import java.util.BitSet;
import java.util.stream.Stream;
import org.productgraph.run.Execution;

/** The screen that computes every value. */
public record ExactScreen(PairSweep values) implements Screen {
  /**
   * Long lists often spare costly values a second sweep. At a mean degree of 10 on 50,000 clustered
   * nodes, lists of 48 leave 12% of the nodes to be read again, and of 96 leave 0.3%.
   */
  private static final int LONG_LIST = 96;

  /** The nodes that share a lock. */
  private static final int STRIPE = 64;

  @Override
  public Screen without(BitSet nodes) {
    return new ExactScreen(MappedValues.without(values, nodes));
  }

  @Override
  public Neighbours nearest(int fewest, Execution execution) {
    int most = values.isCostly() ? Math.max(LONG_LIST, 2 * fewest) : fewest;
    Neighbours lists = new Neighbours(values.size(), most);
    Object[] locks = Stream.generate(Object::new).limit(values.size() / STRIPE + 1).toArray();
    values.sweep(
        execution,
        (worker, node, from, to, row) -> {
          for (int other = to - 1; other >= from; other--) {
            offer(lists, locks, node, other, row[other - from]);
            offer(lists, locks, other, node, row[other - from]);
          }
        });
    return lists;
  }

  /** A radius only falls, so one that is out of date merely sends an offer to the lock in vain. */
  private static void offer(Neighbours lists, Object[] locks, int node, int other, double value) {
    if (value <= lists.radius(node)) {
      synchronized (locks[node / STRIPE]) {
        lists.offer(node, other, value);
      }
    }
  }

  @Override
  public void findBelow(BitSet nodes, double[] allowance, Execution execution, Hits hits) {
    if (nodes.cardinality() == values.size()) {
      values.sweep(execution, below(allowance, hits));
    } else if (!nodes.isEmpty()) {
      Hits once =
          (node, other, value) -> {
            if (other < node || !nodes.get(other)) {
              hits.found(node, other, value);
            }
          };
      values.sweep(
          nodes.stream().toArray(), execution, below(allowance, Hits.limited(once, hits::limit)));
    }
  }

  private static PairSweep.Visitor below(double[] allowance, Hits hits) {
    return (worker, node, from, to, row) -> {
      int other = nextBelow(allowance[node] + hits.limit(node), from, from, to, row, allowance);
      while (other < to) {
        hits.found(node, other, row[other - from]);
        other = nextBelow(allowance[node] + hits.limit(node), other + 1, from, to, row, allowance);
      }
    };
  }

  /** Nearly all pairs are passed over, so this loop is kept bare. */
  private static int nextBelow(
      double own, int start, int from, int to, double[] row, double[] allowance) {
    int other = start;
    while (other < to && !(row[other - from] < own + allowance[other])) {
      other++;
    }
    return other;
  }
}
