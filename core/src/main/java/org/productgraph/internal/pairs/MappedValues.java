package org.productgraph.internal.pairs;

import java.util.BitSet;
import org.productgraph.run.Execution;

/** Pair values with a function applied to each, swept as fast as the values themselves. */
public record MappedValues(PairSweep values, Mapping mapping) implements PairSweep {
  /**
   * Gives a pair its new value. {@link #isNonNegative} takes it to keep the sign of the old one.
   */
  @FunctionalInterface
  public interface Mapping {
    double apply(int first, int second, double value);
  }

  private record Omission(BitSet nodes) implements Mapping {
    @Override
    public double apply(int first, int second, double value) {
      return nodes.get(first) || nodes.get(second) ? Double.POSITIVE_INFINITY : value;
    }
  }

  /** Returns values that are infinite for all pairs of some nodes, and as fast to search. */
  public static MappedValues without(PairSweep values, BitSet nodes) {
    return new MappedValues(values, new Omission(nodes));
  }

  @Override
  public Screen screen(Execution execution) {
    return mapping instanceof Omission omission
        ? values.screen(execution).without(omission.nodes())
        : new ExactScreen(this);
  }

  @Override
  public int size() {
    return values.size();
  }

  @Override
  public double get(int first, int second) {
    return mapping.apply(first, second, values.get(first, second));
  }

  @Override
  public void row(int node, double[] into) {
    values.row(node, into);
    map(node, 0, node, into);
  }

  private void map(int node, int from, int to, double[] row) {
    for (int other = from; other < to; other++) {
      if (other != node) {
        row[other - from] = mapping.apply(node, other, row[other - from]);
      }
    }
  }

  @Override
  public boolean isNonNegative() {
    return values.isNonNegative();
  }

  @Override
  public boolean isCostly() {
    return values.isCostly();
  }

  @Override
  public void sweep(Execution execution, Visitor visitor) {
    values.sweep(execution, mapped(visitor));
  }

  @Override
  public void sweep(int[] nodes, Execution execution, Visitor visitor) {
    values.sweep(nodes, execution, mapped(visitor));
  }

  private Visitor mapped(Visitor visitor) {
    return (worker, node, from, to, row) -> {
      map(node, from, to, row);
      visitor.visit(worker, node, from, to, row);
    };
  }
}
