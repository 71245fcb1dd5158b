package org.productgraph.solvers.internal.graph.neighbours;

import org.productgraph.graph.PairValues;
import org.productgraph.internal.PairList;
import org.productgraph.internal.pairs.Screen;
import org.productgraph.run.Execution;

/** A search plus a cost that is never negative, so that a pair the search rules out stays out. */
record RaisedSearch(PairSearch base, PairValues extra) implements PairSearch {
  @Override
  public int size() {
    return base.size();
  }

  @Override
  public double get(int first, int second) {
    return base.get(first, second) + extra.get(first, second);
  }

  @Override
  public PairList shortlist() {
    PairList low = base.shortlist();
    PairList raised = new PairList(low.count());
    int[] sources = low.sources();
    int[] targets = low.targets();
    double[] values = low.values();
    for (int e = 0; e < values.length; e++) {
      double value = values[e] + extra.get(sources[e], targets[e]);
      if (value < Double.POSITIVE_INFINITY) {
        raised.add(sources[e], targets[e], value);
      }
    }
    return raised;
  }

  @Override
  public void scan(double[] allowance, Execution execution, Screen.Hits hits) {
    base.scan(
        allowance,
        execution,
        (node, other, value) -> {
          double raised = value + extra.get(node, other);
          if (raised < allowance[node] + allowance[other]) {
            hits.found(node, other, raised);
          }
        });
  }
}
