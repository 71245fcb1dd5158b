package org.productgraph.internal.pairs;

import java.util.List;
import org.productgraph.graph.PairValues;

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
}
