package org.productgraph.internal.pairs;

import java.util.List;
import org.productgraph.graph.PairValues;
import org.productgraph.internal.Text;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;

/** The sum of one or more pair values. */
record SummedValues(List<PairValues> terms) implements PairSweep {
  @Override
  public int size() {
    return terms.get(0).size();
  }

  @Override
  public double get(int first, int second) {
    double sum = 0;
    for (PairValues term : terms) {
      sum += term.get(first, second);
    }
    return checked(sum, first, second);
  }

  /** Every comparison with NaN is false, so the pair would be ruled out in silence. */
  private static double checked(double value, int first, int second) {
    if (!(value > Double.NEGATIVE_INFINITY)) {
      throw new InvalidInputException(
          Text.format("The cost of the pair (%d, %d) is %s.", first, second, value));
    }
    return value;
  }

  @Override
  public void row(int node, double[] into) {
    terms.get(0).row(node, into);
    for (PairValues term : terms.subList(1, terms.size())) {
      double[] part = new double[node];
      term.row(node, part);
      for (int other = 0; other < node; other++) {
        into[other] += part[other];
      }
    }
    for (int other = 0; other < node; other++) {
      checked(into[other], other, node);
    }
  }

  @Override
  public boolean isNonNegative() {
    return terms.stream().allMatch(PairValues::isNonNegative);
  }

  @Override
  public boolean isCostly() {
    return terms.get(0) instanceof PairSweep first && first.isCostly();
  }

  @Override
  public void sweep(Execution execution, Visitor visitor) {
    if (terms.get(0) instanceof PairSweep first) {
      first.sweep(execution, withOthers(visitor));
    } else {
      PairSweep.super.sweep(execution, visitor);
    }
  }

  @Override
  public void sweep(int[] nodes, Execution execution, Visitor visitor) {
    if (terms.get(0) instanceof PairSweep first) {
      first.sweep(nodes, execution, withOthers(visitor));
    } else {
      PairSweep.super.sweep(nodes, execution, visitor);
    }
  }

  private Visitor withOthers(Visitor visitor) {
    return (worker, node, from, to, row) -> {
      for (PairValues term : terms.subList(1, terms.size())) {
        for (int other = from; other < to; other++) {
          if (other != node) {
            row[other - from] += checked(term.get(node, other), other, node);
          }
        }
      }
      visitor.visit(worker, node, from, to, row);
    };
  }
}
