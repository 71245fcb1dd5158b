package org.productgraph.internal.pairs;

import java.util.List;
import org.productgraph.graph.PairValues;
import org.productgraph.run.Execution;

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
    return sum;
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
          row[other - from] += other == node ? 0 : term.get(node, other);
        }
      }
      visitor.visit(worker, node, from, to, row);
    };
  }
}
